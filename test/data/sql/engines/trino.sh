#!/bin/sh
# Starts a single Trino node for the SQL tests, on the loopback address and with only the memory connector.
set -eu
usage="usage: trino.sh TRINO_HOME PORT"
home=${1:?$usage}
port=${2:?$usage}
data=$(mktemp -d)
mkdir -p "$data/etc/catalog" "$data/plugin"
ln -s "$home/plugin/memory" "$data/plugin/memory"
cd "$data"
# One split and one writer keep the rows in order, as the tests expect.
printf "connector.name=memory\nmemory.splits-per-node=1\n" >etc/catalog/memory.properties
cat >etc/config.properties <<END
node.environment=test
node.bind-ip=127.0.0.1
node.internal-address=127.0.0.1
http-server.http.port=$port
http-server.log.enabled=false
discovery.uri=http://127.0.0.1:$port
web-ui.enabled=false
task.concurrency=1
task.max-writer-count=1
task.min-writer-count=1
scale-writers=false
redistribute-writes=false
END
exec java -Xmx4g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m -Dfile.encoding=UTF-8 -Dconfig=etc/config.properties -cp "$home/lib/*" io.trino.server.TrinoServer
