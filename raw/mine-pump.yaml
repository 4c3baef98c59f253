pump: {model: Three-stage mine pump}
info: {source: "Izvestiya of the Tomsk Polytechnic Institute, vol. 78"}
speed: 1450 rpm
stages: 3
system: {static_head: 30 m, flow: 61 m3/h, head: 71 m, speeds: [960 rpm]}
