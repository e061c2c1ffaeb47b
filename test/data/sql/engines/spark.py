"""Starts a local Spark for the SQL tests, and answers them as Trino would, so that one client serves both."""
import json
import math
import os
import sys
import tempfile
import time
from http.server import BaseHTTPRequestHandler, HTTPServer

os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable, TZ="UTC")
time.tzset()

from pyspark.sql import SparkSession

SETTINGS = {
    "spark.ui.enabled": "false",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "3g",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.warehouse.dir": tempfile.mkdtemp(),
}
spark = SparkSession.builder.master("local[1]").config(map=SETTINGS).getOrCreate()
spark.sparkContext.setLogLevel("OFF")


def cell(value):
    return json.dumps(value) if isinstance(value, float) and not math.isfinite(value) else value


def answer(sql):
    try:
        frame = spark.sql(sql)
        columns = [{"name": name, "type": kind} for name, kind in frame.dtypes]
        return {"columns": columns, "data": [[cell(value) for value in row] for row in frame.collect()]}
    except Exception as error:
        return {"error": {"message": str(error)}}


class Statements(BaseHTTPRequestHandler):
    def do_POST(self):
        # A web page cannot send this header to another origin.
        if "X-Trino-User" not in self.headers:
            return self.send_error(401)
        sql = self.rfile.read(int(self.headers["Content-Length"])).decode()
        body = json.dumps(answer(sql), default=str).encode()
        self.send_response(200)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


server = HTTPServer(("127.0.0.1", int(sys.argv[1])), Statements)
print(f"Spark {spark.version} is ready", flush=True)
server.serve_forever()
