WITH stage1 AS (
  SELECT
    CASE WHEN regexp_like(lower(typeof(source.`Depth (ft)`)), '^(u?(tiny|small|big|huge)?int(eger)?|float|real|double|decimal.*)\u0024') THEN TRY_CAST(source.`Depth (ft)` AS DOUBLE) END AS f1_float1,
    CASE WHEN NOT regexp_like(lower(typeof(source.`Depth (ft)`)), '^(u?(tiny|small|big|huge)?int(eger)?|float|real|double|decimal.*)\u0024') THEN nullif(regexp_replace(CAST(source.`Depth (ft)` AS STRING), '^[\\s\\x0B\\p{Z}\\x{FEFF}]+|[\\s\\x0B\\p{Z}\\x{FEFF}]+\\z', ''), '') END AS f1_text1,
    CASE
      WHEN source.`OK` IS NULL OR NOT regexp_like(lower(typeof(source.`OK`)), '^(u?(tiny|small|big|huge)?int(eger)?|float|real|double|decimal.*)\u0024') THEN CAST(source.`OK` AS STRING)
      WHEN isnan(TRY_CAST(CAST(source.`OK` AS STRING) AS DOUBLE)) THEN NULL
      WHEN abs(TRY_CAST(CAST(source.`OK` AS STRING) AS DOUBLE)) < 9e15 AND TRY_CAST(CAST(source.`OK` AS STRING) AS DOUBLE) = floor(TRY_CAST(CAST(source.`OK` AS STRING) AS DOUBLE)) THEN CAST(CAST(TRY_CAST(CAST(source.`OK` AS STRING) AS DOUBLE) AS BIGINT) AS STRING)
      ELSE CAST(source.`OK` AS STRING)
    END AS f2_text1
  FROM `lake`.`dives` AS source
), stage2 AS (
  SELECT
    *,
    nullif(regexp_extract(f1_text1, '^[+−–-]?(?:(?:[1-9][0-9]{0,2}(?:[\\x{2c}\\x{27}\\x{2019}\\x{20}\\x{a0}\\x{2009}\\x{202f}][0-9]{3})+|[1-9][0-9]?(?:[\\x{2c}\\x{27}\\x{2019}\\x{20}\\x{a0}\\x{2009}\\x{202f}][0-9]{2})+[\\x{2c}\\x{27}\\x{2019}\\x{20}\\x{a0}\\x{2009}\\x{202f}][0-9]{3}|[0-9]+)(?:[.][0-9]*)?|[.][0-9]+)(?:[eE][+-]?[0-9]+)?', 0), '') AS f1_number2,
    lower(nullif(regexp_replace(f2_text1, '^[\\s\\x0B\\p{Z}\\x{FEFF}]+|[\\s\\x0B\\p{Z}\\x{FEFF}]+\\z', ''), '')) AS f2_word2
  FROM stage1
), stage3 AS (
  SELECT
    *,
    TRY_CAST(translate(regexp_replace(f1_number2, '[\\x{2c}\\x{27}\\x{2019}\\x{20}\\x{a0}\\x{2009}\\x{202f}]', ''), '−–,', '--.') AS DOUBLE) AS f1_parsed3,
    nullif(regexp_replace(substr(f1_text1, length(f1_number2) + 1), '^[\\s\\x0B\\p{Z}\\x{FEFF}]+|[\\s\\x0B\\p{Z}\\x{FEFF}]+\\z', ''), '') AS f1_label3,
    CASE
      WHEN f2_word2 IS NULL OR f2_word2 IN ('na', 'n/a', 'n.a.', '#n/a', '<na>', 'nan', '-nan', 'null', '\\n', 'none', 'nil', 'missing', 'mm', '-', '--', '---', '–', '—', '?', '.') THEN NULL
      WHEN f2_word2 IN ('true', 't', 'yes', 'y', 'on', '1') THEN TRUE
      WHEN f2_word2 IN ('false', 'f', 'no', 'n', 'off', '0') THEN FALSE
      ELSE raise_error('Cannot read column "OK": expected true or false, yes or no, 1 or 0, got ' || CAST(f2_text1 AS STRING))
    END AS f2_value3
  FROM stage2
), stage4 AS (
  SELECT
    *,
    CASE
      WHEN NOT isnan(f1_float1) AND f1_float1 IS NOT NULL THEN f1_float1
      WHEN f1_text1 IS NULL OR lower(f1_text1) IN ('na', 'n/a', 'n.a.', '#n/a', '<na>', 'nan', '-nan', 'null', '\\n', 'none', 'nil', 'missing', 'mm', '-', '--', '---', '–', '—', '?', '.') THEN NULL
      WHEN regexp_like(f1_text1, '^[+−–-]?(?:[0-9.\'’\\p{Z}]*,[0-9]|[0-9]+(?:\\.[0-9]{2,3})+\\.[0-9]{3})') THEN raise_error('Cannot read column "Depth (ft)": expected the option decimal to be "." or ",", got ' || CAST(f1_text1 AS STRING))
      WHEN abs(f1_parsed3) < CAST('Infinity' AS DOUBLE) THEN f1_parsed3
      WHEN regexp_like(lower(f1_text1), '^[+]?(inf|infinity|∞)\u0024') THEN CAST('Infinity' AS DOUBLE)
      WHEN regexp_like(lower(f1_text1), '^-(inf|infinity|∞)\u0024') THEN (-CAST('Infinity' AS DOUBLE))
      ELSE raise_error('Cannot read column "Depth (ft)": expected a number, got ' || CAST(f1_text1 AS STRING))
    END AS f1_reading4,
    CASE WHEN spark_partition_id() >= 0 THEN f2_value3 END AS f2_value4
  FROM stage3
), stage5 AS (
  SELECT
    *,
    CASE
      WHEN f1_label3 IS NULL THEN NULL
      WHEN f1_label3 IN ('ft', 'foot', 'feet', 'FT') THEN 0
    END AS f1_own5
  FROM stage4
), stage6 AS (
  SELECT
    *,
    CASE
      WHEN f1_reading4 IS NULL THEN CAST(NULL AS INTEGER)
      WHEN f1_label3 IS NOT NULL AND f1_own5 IS NULL THEN raise_error('Cannot read column "Depth (ft)": expected a unit among the field\'s aliases and spellings, got ' || CAST(f1_label3 AS STRING))
      WHEN f1_own5 IS NOT NULL THEN f1_own5
      ELSE 0
    END AS f1_unit6,
    CASE WHEN round(f1_reading4 * 1e4) / 1e4 = f1_reading4 THEN round(f1_reading4 * 1e4) END AS f1_scaled6
  FROM stage5
), stage7 AS (
  SELECT
    *,
    CASE WHEN f1_unit6 = 0 THEN CASE WHEN abs(f1_scaled6) < 23622047244094e0 THEN (f1_scaled6 * 381e0) / 12500000e0 ELSE f1_reading4 * 0.3048e0 END END AS f1_value7,
    CASE WHEN f1_unit6 = 0 THEN f1_reading4 < (-5e-324) END AS f1_low7
  FROM stage6
), stage8 AS (
  SELECT
    *,
    CASE
      WHEN f1_value7 IS NULL THEN NULL
      WHEN f1_low7 THEN raise_error('Cannot read column "Depth (ft)": expected at least 0 m, got ' || CAST(CAST(f1_value7 AS STRING) || ' m' AS STRING))
      WHEN f1_value7 < 0e0 THEN 0e0
      ELSE f1_value7
    END AS f1_value8
  FROM stage7
), stage9 AS (
  SELECT
    *,
    CASE WHEN abs(f1_value8) < CAST('Infinity' AS DOUBLE) THEN f1_value8 END AS f1_finite9
  FROM stage8
), stage10 AS (
  SELECT
    *,
    avg(f1_finite9) OVER () AS f1_centre10,
    3e0 * stddev_samp(f1_finite9) OVER () AS f1_reach10,
    min(f1_finite9) OVER () < max(f1_finite9) OVER () AS f1_varies10
  FROM stage9
), stage11 AS (
  SELECT
    *,
    CASE
      WHEN f1_varies10 AND f1_value8 < f1_centre10 - f1_reach10 THEN raise_error('Cannot read column "Depth (ft)": expected a value within 3 standard deviations of the mean, got ' || CAST(f1_value8 AS STRING))
      WHEN f1_varies10 AND f1_value8 > f1_centre10 + f1_reach10 THEN raise_error('Cannot read column "Depth (ft)": expected a value within 3 standard deviations of the mean, got ' || CAST(f1_value8 AS STRING))
      ELSE f1_value8
    END AS f1_value11
  FROM stage10
), stage12 AS (
  SELECT
    *,
    CASE WHEN abs(f1_value11) < CAST('Infinity' AS DOUBLE) THEN f1_value11 END AS f1_finite12
  FROM stage11
), stage13 AS (
  SELECT
    *,
    coalesce(f1_value11, percentile(f1_finite12, 0.5e0) OVER ()) AS f1_value13
  FROM stage12
), stage14 AS (
  SELECT
    *,
    CASE WHEN spark_partition_id() >= 0 THEN f1_value13 END AS f1_value14
  FROM stage13
)
SELECT
  f1_value14 AS `depth`,
  f2_value4 AS `ok`
FROM stage14
