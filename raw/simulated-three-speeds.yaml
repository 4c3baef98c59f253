pump: {model: Simulated pump}
info: {data: "Simulated from a seed, not measured"}
impeller_diameter: 200 mm
suction_diameter: 100 mm
discharge_diameter: 80 mm
gauge_height: 0.3 m
temperature: 20 degC
barometric_pressure: 101.3 kPa
rated_speed: 2900 rpm
accuracy: {flow: 0.5 %, suction_vacuum: 0.5 kPa, discharge_pressure: 0.25 % of 600 kPa, torque: 0.5 %, speed: 1 rpm}
