# Nobody needs to edit this file. Each stage works only the tests that have changed, so its
# outputs persist between runs. They can all be made again from raw/, so DVC does not cache them.
stages:
  ingest:
    desc: Read each file in raw/ with its facts.
    cmd: pumpbench stage ingest
    # DVC cannot see an upgraded package. This stage can, and rewrites the stamps of the others.
    always_changed: true
    deps:
      - raw
    params:
      - ingest
    outs:
      - processed/ingest: {cache: false, persist: true}

  reduce:
    desc: Work out head, power and efficiency at each point.
    cmd: pumpbench stage reduce
    deps:
      - processed/ingest/ledger.json
      - processed/ingest/stamps/reduce
    params:
      - reduce
    outs:
      - processed/reduce: {cache: false, persist: true}

  validate:
    desc: Hold the points against the lab's suites.
    cmd: pumpbench stage validate
    deps:
      - processed/reduce/ledger.json
      - processed/ingest/stamps/validate
      - expectations
    params:
      - validate
    outs:
      - processed/validate: {cache: false, persist: true}

  fit:
    desc: Fit the curves and reach the verdicts.
    cmd: pumpbench stage fit
    deps:
      - processed/validate/ledger.json
      - processed/ingest/stamps/fit
      - expectations/grades.yaml
    params:
      - fit
    outs:
      - processed/fit: {cache: false, persist: true}
      - processed/points: {cache: false, persist: true}
      - processed/curves: {cache: false, persist: true}
      - processed/results: {cache: false, persist: true}
    metrics:
      - processed/summary.json: {cache: false, persist: true}

  report:
    desc: Write each test's report, and the index.
    cmd: pumpbench stage report
    deps:
      - processed/fit/ledger.json
      - processed/ingest/stamps/report
      - processed/ingest/mentions.json
    params:
      - report
    outs:
      - processed/report: {cache: false, persist: true}
      - reports: {cache: false, persist: true}

# For `dvc plots show`: every test's fitted head curves.
plots:
  - processed/curves: {template: scatter, x: flow_m3_s, y: head_m}
