# Words that several chapters share.

# Plots
common.hollow-note:
  ja: 白抜きの点は対象外の試験体で、この母集団の統計には含めない。
  en: Hollow markers are specimens outside the group; they do not count in its statistics.
common.nothing-to-plot:
  ja: 必要な値のそろった試験体がない。
  en: No specimen has the values to be plotted.
common.left-out:
  ja: "{name}（対象外）"
  en: "{name} (left out)"
common.calculated-axis:
  ja: 計算値 {symbol}
  en: Calculated {symbol}
common.measured-axis:
  ja: 実験値 {symbol}
  en: Measured {symbol}

# Counts and ranges
common.share:
  ja: "{whole} 体中 {part} 体"
  en: "{part} of {whole}"
common.share-percent:
  ja: "{whole} 体中 {part} 体（{percent}）"
  en: "{part} of {whole} ({percent})"
common.span:
  ja: "{least}〜{most}"
  en: "{least} to {most}"
common.no-such-specimen:
  ja: 該当する試験体はデータベースにない。
  en: The database has no such specimen.
common.no-values:
  ja: 必要な値のそろった試験体がない。
  en: No specimen has the values that are needed.

# The failure groups of 4.2 and 4.3
common.group.flexure:
  ja: 曲げ降伏先行型
  en: Flexure first
common.group.shear:
  ja: せん断破壊型
  en: Shear
common.group.bond:
  ja: 付着破壊型
  en: Bond

# Headings of tables and axes
common.ratio:
  ja: 実験値／計算値
  en: Measured / calculated
common.specimen:
  ja: 試験体
  en: Specimen
common.specimen-count:
  ja: 試験体数
  en: Specimens
common.failure:
  ja: 破壊モード
  en: Failure
common.this-database:
  ja: 本データベース
  en: This database
common.measured:
  ja: 実験値
  en: Measured
common.calculated:
  ja: 計算値
  en: Calculated
common.equation:
  ja: 評価式
  en: Equation
common.observed:
  ja: 実験
  en: Observed
common.all-count:
  ja: 全数
  en: All
common.all:
  ja: 全体
  en: All
common.median:
  ja: 中央値
  en: Median
common.meaning:
  ja: 意味
  en: Meaning
common.symbol:
  ja: 記号
  en: Symbol
common.unit:
  ja: 単位
  en: Unit
common.shear-axis:
  ja: せん断力 Q
  en: Shear Q
common.shear:
  ja: せん断力
  en: Shear
common.drift-axis:
  ja: 部材角 R
  en: Drift R
common.drift:
  ja: 部材角
  en: Drift
common.drift-percent:
  ja: 部材角（%）
  en: Drift (%)
common.peak-kn:
  ja: 最大荷重（kN）
  en: Peak (kN)
common.calculated-kn:
  ja: 計算値（kN）
  en: Calculated (kN)
common.peak-load:
  ja: 最大荷重
  en: Peak load
common.concrete-strength:
  ja: σ_{B}（N/mm²）
  en: σ_{B} (N/mm²)
common.hoop-ratio:
  ja: p_{w}（%）
  en: p_{w} (%)
common.ours:
  ja: 再計算
  en: Ours
common.printed:
  ja: 記載値
  en: Printed
common.as-calculated:
  ja: "{quantity}（計算値）"
  en: "{quantity}, calculated"
