# What `pumpbench selftest` works. No answer here came from this program: each is published, or
# follows from the closed form in its comment. The readings are simulated, except the mine pump's.
#
# An answer is named by its place in the results, or under `points` by its row from 0. It is a
# word, or [the value in SI, how far from it may be]. Each case has its words under `known.`.

# H = 200 kPa/ρg + 0.5 m + (5.09296² − 1.27324²)/2g,  P = 20 N·m × 2π × 25/s,  η = ρgQH/P
gauges:
  readings: |
    speed [rpm],flow [m3/h],vacuum [kPa],discharge pressure [kPa],torque [N*m]
    1500,36,20,180,20
  facts: |
    suction_diameter: 100 mm
    discharge_diameter: 50 mm
    gauge_height: 0.5 m
    density: 1000 kg/m3
  answers:
    points.0.head_m: [22.13415, 0.0001]
    points.0.shaft_power_w: [3141.593, 0.001]
    points.0.efficiency: [0.690929, 0.00001]

# A US gallon is 3.785411784 L, a psi 6894.757 Pa and a horsepower 745.6999 W. Water at 20 °C has
# 998.207 kg/m³ [IAPWS95].
us-units:
  readings: |
    speed [rpm],flow [gpm],suction pressure [psi],discharge pressure [psi],shaft power [hp]
    1750,300,2,52,12
  facts: |
    temperature: 68 degF
  answers:
    rated_density_kg_m3: [998.207, 0.001]
    points.0.flow_m3_s: [0.01892706, 0.00000001]
    points.0.head_m: [35.2166, 0.0002]
    points.0.shaft_power_w: [8948.40, 0.01]

# At 2900 rpm H = 50 − 0.004Q² m and P = 4 + 0.08Q kW, with Q in m³/h. Grade 1B allows ±3 % of
# head and ±5 % of flow [ISO9906].
accepted:
  readings: |
    speed [rpm],flow [m3/h],head [m],shaft power [kW]
    2900,0,50,4
    2900,20,48.4,5.6
    2900,40,43.6,7.2
    2900,49,40.396,7.92
    2900,51,39.596,8.08
    2900,60,35.6,8.8
    2900,80,24.4,10.4
    2900,100,10,12
    1450,0,12.5,0.5
    1450,10,12.1,0.7
    1450,20,10.9,0.9
    1450,30,8.9,1.1
    1450,40,6.1,1.3
    1450,50,2.5,1.5
  facts: |
    density: 1000 kg/m3
    rated_speed: 2900 rpm
    guarantee: {flow: 50 m3/h, head: 40 m, shaft_power: 8 kW, grade: 1B}
  answers:
    best_efficiency.flow_m3_s: [0.013889, 0.0001]
    best_efficiency.efficiency: [0.6810, 0.001]
    affinity.verdict: holds
    acceptance.checks.0.value: [40, 0.02]
    acceptance.verdict: accepted

# The same pump, against 45 m. At half speed its head is 10 % too low.
rejected:
  readings: |
    speed [rpm],flow [m3/h],head [m],shaft power [kW]
    2900,0,50,4
    2900,20,48.4,5.6
    2900,40,43.6,7.2
    2900,49,40.396,7.92
    2900,51,39.596,8.08
    2900,60,35.6,8.8
    2900,80,24.4,10.4
    2900,100,10,12
    1450,0,11.25,0.5
    1450,10,10.89,0.7
    1450,20,9.81,0.9
    1450,30,8.01,1.1
    1450,40,5.49,1.3
    1450,50,2.25,1.5
  facts: |
    density: 1000 kg/m3
    rated_speed: 2900 rpm
    guarantee: {flow: 50 m3/h, head: 45 m, grade: 1B}
  answers:
    affinity.verdict: deviates
    affinity.speeds.0.head_deviation_percent: [-10, 0.2]
    acceptance.verdict: rejected

# The same pump, with the decimal point of one power slipped.
slip:
  readings: |
    speed [rpm],flow [m3/h],head [m],shaft power [kW]
    2900,0,50,4
    2900,20,48.4,5.6
    2900,40,43.6,72
    2900,49,40.396,7.92
    2900,51,39.596,8.08
    2900,60,35.6,8.8
    2900,80,24.4,10.4
    2900,100,10,12
  facts: |
    density: 1000 kg/m3
  answers:
    points.2.excluded: power
    best_efficiency.efficiency: [0.6810, 0.001]

# [Tomsk], whose answers are read off a chart, in whole numbers.
mine-pump:
  readings: |
    speed [rpm],flow [m3/h],head [m],efficiency [%]
    1450,0,84,0
    1450,10,87,23
    1450,20,88.5,41
    1450,30,87,52
    1450,40,84,58
    1450,50,77,60
    1450,60,72,58
    1450,70,62.5,52
    1450,80,52.5,40
  facts: |
    system: {static_head: 30 m, flow: 61 m3/h, head: 71 m, speeds: [960 rpm]}
  answers:
    system.operating_points.0.flow_m3_s: [0.00694, 0.0003]  # 25 m³/h
    system.operating_points.0.head_m: [37, 0.7]

# Where 50 and 100 are truly 50.2 and 100.9, 80 is 80.62. The limits add in squares [GUM]:
# √(0.5² + 1² + 1²) % = 1.5 % of η = 1000 × 9.80665 × 80.62/3600 × 30/10000.
instruments:
  readings: |
    speed [rpm],flow [m3/h],head [m],shaft power [kW]
    2900,80,30,10
  facts: |
    density: 1000 kg/m3
    accuracy: {flow: 0.5 %, head: 1 %, shaft_power: 1 %, speed: 1 rpm}
    instruments: {flow: {correction: [[50 m3/h, 50.2 m3/h], [100 m3/h, 100.9 m3/h]]}}
  answers:
    points.0.flow_m3_s: [0.02239444, 0.00000001]
    points.0.efficiency_u95: [0.009883, 0.00001]

# The head is 40 m down to an NPSH of 3.5 m, and then falls by 2.4 m for each metre: 3 % at 3 m.
cavitation:
  readings: |
    speed [rpm],flow [m3/h],head [m],NPSH [m]
    2900,50,40,9
    2900,50,40,7
    2900,50,40,5
    2900,50,40,4
    2900,50,40,3.5
    2900,50,39.52,3.3
    2900,50,39.04,3.1
    2900,50,38.56,2.9
    2900,50,38.08,2.7
  facts: |
    kind: cavitation
  answers:
    cavitation.0.npsh3_m: [3, 0.01]

# The formulas of [HI967], at a best point of 110 m³/h, 77 m and 68 %.
viscous:
  readings: |
    speed [rpm],flow [m3/h],head [m],efficiency [%]
    2950,55,88.55,52
    2950,68.75,86.38437,59
    2950,82.5,83.7375,64
    2950,93.5,81.2735,66.56
    2950,101.75,79.22338,67.64
    2950,110,77,68
    2950,115.5,75.4215,67.84
    2950,121,73.766,67.36
    2950,126.5,72.0335,66.56
    2950,137.5,68.3375,64
  facts: |
    rated_viscosity: 120 cSt
    rated_density: 900 kg/m3
  answers:
    viscous.b: [5.521, 0.02]
    viscous.flow_factor: [0.9378, 0.001]
    viscous.efficiency_factor: [0.7380, 0.002]

# The formula of [EU547], at a best point of 100 m³/h and 50 m, with 73, 77 and 76 %.
efficiency-index:
  readings: |
    speed [rpm],flow [m3/h],head [m],efficiency [%]
    2900,50,57.5,61
    2900,62.5,56.09375,68
    2900,75,54.375,73
    2900,85,52.775,75.56
    2900,92.5,51.44375,76.64
    2900,100,50,77
    2900,105,48.975,76.75
    2900,110,47.9,76
    2900,115,46.775,74.75
    2900,125,44.375,70.75
  facts: |
    pump_type: ESOB
  answers:
    mei_points.1.needed_efficiency: [0.7462, 0.002]
    mei: [0.62, 0.02]
