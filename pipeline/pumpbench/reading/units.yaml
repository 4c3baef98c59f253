# How labs spell units: a dimension, then a pint expression, then its spellings.
# Case, spaces, dots, "·", "*", "^" and raised digits make no difference.
# Flows, densities and torques are put together from the parts below.

length:
  m: [m, meter, meters, metre, metres, metro, metros, м, метр, метры, 米, mcl, mlc, m of liquid]
  mm: [mm, millimetre, millimetres, millimeter, millimeters, мм, 毫米]
  cm: [cm, см, 厘米]
  inch: [in, inch, inches, '"', zoll, pulg, pol]
  foot: [ft, foot, feet, pies]
volume:
  m**3: [m3, cbm, cu m, м3, куб м, 立方米]
  liter: [l, lt, ltr, lit, liter, liters, litre, litres, litro, litros, dm3, л, дм3, 升]
  milliliter: [ml, cm3, cc, мл, см3, 毫升]
  gallon: [gal, us gal, gallon, gallons]
  imperial_gallon: [imp gal, uk gal]
  foot**3: [ft3, cu ft]
  oil_barrel: [bbl]
mass:
  kg: [kg, кг, 千克, 公斤]
  gram: [g, г, 克]
  tonne: [t, tonne, т, 吨]
  pound: [lb, lbs, lbm]
time:
  s: [s, sec, secs, second, seconds, seg, sek, с, сек, 秒, "min:s", "min:sec", "mm:ss", "мин:с"]
  ms: [ms, мс]
  minute: [min, mins, minute, minutes, мин, 分, 分钟]
  hour: [h, hr, hour, hours, hora, std, ч, час, 时, 小时]
  day: [d, day, dia, día, сут, 天]
force:
  N: [n, newton, н, 牛]
  kN: [kn, кн]
  kgf: [kgf, kp, кгс]
  lbf: [lbf]
volume_flow:
  liter/s: [lps, ls]
  liter/minute: [lpm, lmin, l/m]
  liter/hour: [lph, lh]
  m**3/hour: [m3h, cmh, м3ч]
  m**3/s: [m3s, cumec, cumecs]
  gallon/minute: [gpm, usgpm]
  gallon/hour: [gph]
  imperial_gallon/minute: [igpm, imp gpm, uk gpm]
  1e6*gallon/day: [mgd]
  megaliter/day: [mld]
  foot**3/s: [cfs]
  foot**3/minute: [cfm]
  oil_barrel/day: [bpd]
pressure:
  Pa: [pa, n/m2, па, н/м2, 帕]
  hPa: [hpa, гпа]
  kPa: [kpa, kn/m2, кпа, 千帕]
  MPa: [mpa, n/mm2, мпа, 兆帕]
  bar: [bar, bars, бар]
  mbar: [mbar, мбар]
  psi: [psi, lbf/in2, lb/in2]
  atm: [atm, атм]
  kgf/cm**2: [kgf/cm2, kg/cm2, kp/cm2, at, кгс/см2, кг/см2, ат, ати]
  kgf/m**2: [kgf/m2, кгс/м2]
  mmHg: [mmhg, torr, mm of hg, mm of mercury, мм рт ст, 毫米汞柱]
  cmHg: [cmhg, см рт ст]
  inHg: [inhg, '"hg', in of hg, polhg]
# A pressure on a gauge, but a plain height where the column is a head.
water_column:
  m: [mh2o, mwc, mwg, mws, mca, mcda, mce, m water, m of water, metres of water, meters of water,
      м вод ст, м в ст, 米水柱]
  cm: [cmh2o, cmwc, cmca, см вод ст]
  mm: [mmh2o, mmwc, mmwg, mmws, mmca, mmcda, мм вод ст, мм в ст, 毫米水柱]
  inch: [inh2o, inwc, inwg]
  foot: [fth2o, ftwc, ft water, ft of water, feet of water]
absolute_pressure:
  kgf/cm**2: [ata, ата]
torque:
  kgf*m: [kgm, кгм]
  kgf*cm: [kgcm]
  lbf*foot: [lbft, ftlb, ftlbs, ftlbf]
  lbf*inch: [lbin, inlb, inlbs, inlbf]
  force_ounce*inch: [ozin, ozfin]
power:
  W: [w, watt, watts, вт, 瓦]
  kW: [kw, квт, 千瓦]
  hp: [hp, bhp]
  metric_horsepower: [cv, ps, л с]
speed:
  rpm: [rpm, r/min, rev/min, revs/min, 1/min, /min, u/min, upm, rot/min, tr/min, об/мин, 1/мин,
        /мин, 转/分, 转/分钟, 转每分]
  revolution/s: [rps, r/s, rev/s, u/s, 1/s, /s, об/с, 1/с, /с]
  radian/s: [rad/s, рад/с]
temperature:
  degC: [°c, c, degc, oc, celsius, grad c, °с, град, 摄氏度]
  degF: [°f, f, degf, fahrenheit]
  K: [k, kelvin, к]
voltage:
  V: [v, volt, volts, в, 伏]
  kV: [kv, кв]
current:
  A: [a, amp, amps, ampere, а, 安]
  mA: [ma, ма]
ratio:
  percent: ['%', percent, pct]
  dimensionless: ['-', '1', fraction, доли, доли ед, о е]

# Spellings that only their case tells apart.
exact:
  mW: [power, mW]
  MW: [power, MW]
  мВт: [power, mW]
  МВт: [power, MW]
  mNm: [torque, mN*m]
  mN·m: [torque, mN*m]
  mN*m: [torque, mN*m]
  mN.m: [torque, mN*m]
  мН·м: [torque, mN*m]
  ML/d: [volume_flow, megaliter/day]
  Ml/d: [volume_flow, megaliter/day]
  ML/day: [volume_flow, megaliter/day]
  Ml/day: [volume_flow, megaliter/day]

# What may follow a pressure unit.
absolute_marks: [a, abs, absolute, absolut, абс, 绝压]
gauge_marks: [g, gauge, gage, rel, ü, man, изб, 表压]
