-- Version 1. docs/store.md describes the views.

CREATE TABLE invocations (
    id      INTEGER PRIMARY KEY, -- rises with the time, and stays the same in a merge
    started TEXT NOT NULL,
    build   TEXT NOT NULL,
    version TEXT NOT NULL,
    go      TEXT NOT NULL,
    os      TEXT NOT NULL,
    cpu     TEXT NOT NULL,
    cores   INTEGER NOT NULL,
    jobs    INTEGER NOT NULL
) STRICT;

-- A suite under a profile. Running the same plan again reuses its row.
CREATE TABLE experiments (
    id          INTEGER PRIMARY KEY,
    fingerprint TEXT NOT NULL UNIQUE,
    invocation  INTEGER NOT NULL REFERENCES invocations,
    position    INTEGER NOT NULL, -- among the suites of that invocation
    suite       TEXT NOT NULL,
    text        TEXT NOT NULL,
    profile     TEXT NOT NULL,
    command     TEXT NOT NULL
) STRICT;

CREATE TABLE cases (
    experiment      INTEGER NOT NULL REFERENCES experiments,
    position        INTEGER NOT NULL,
    instance        TEXT NOT NULL,
    pipeline        TEXT NOT NULL,
    variant         TEXT NOT NULL,
    params          TEXT NOT NULL,
    stand_in        INTEGER NOT NULL,
    samples         INTEGER NOT NULL,
    repeats         INTEGER NOT NULL,
    written_samples INTEGER NOT NULL,
    written_repeats INTEGER NOT NULL,
    absent          TEXT NOT NULL,
    PRIMARY KEY (experiment, position)
) STRICT, WITHOUT ROWID;

-- The runs that an experiment asks for. Experiments share runs, and a run may not exist yet.
CREATE TABLE slots (
    experiment    INTEGER NOT NULL REFERENCES experiments,
    case_position INTEGER NOT NULL, -- -1 for a reference run
    sample        INTEGER NOT NULL,
    repeat        INTEGER NOT NULL,
    run           TEXT NOT NULL,
    skipped       TEXT NOT NULL DEFAULT '',   -- why the latest command passed over the run
    unreadable    INTEGER NOT NULL DEFAULT 0, -- whether that is a fault of the input
    PRIMARY KEY (experiment, case_position, sample, repeat, run)
) STRICT, WITHOUT ROWID;

CREATE TABLE runs (
    id           INTEGER PRIMARY KEY,
    key          TEXT NOT NULL UNIQUE, -- with '#' and the invocation after it, once the run is set aside
    invocation   INTEGER NOT NULL REFERENCES invocations,
    finished     TEXT NOT NULL,
    build        TEXT NOT NULL,
    problem      TEXT NOT NULL,
    minimize     INTEGER NOT NULL,
    instance_key TEXT NOT NULL,
    source       TEXT NOT NULL,
    steps        TEXT NOT NULL,
    seed         INTEGER NOT NULL,
    time_limit   REAL,
    memory_limit INTEGER,
    threads      INTEGER NOT NULL,
    status       TEXT NOT NULL,
    verified     INTEGER NOT NULL,
    certified    INTEGER NOT NULL,
    objective    REAL,
    bound        REAL,
    partial      INTEGER NOT NULL,
    count        TEXT NOT NULL,
    seconds      REAL NOT NULL,
    cpu_seconds  REAL NOT NULL,
    peak_bytes   INTEGER NOT NULL,
    vertices     INTEGER NOT NULL,
    edges        INTEGER NOT NULL,
    read_seconds REAL NOT NULL,
    step_results TEXT NOT NULL,
    metrics      TEXT NOT NULL,
    sketch       TEXT NOT NULL,
    warning      TEXT NOT NULL,
    error        TEXT NOT NULL
) STRICT;

CREATE INDEX runs_of_instance ON runs (instance_key, build, problem, status);

CREATE VIEW latest_experiments AS
SELECT * FROM experiments e
WHERE id = (SELECT id FROM experiments WHERE suite = e.suite ORDER BY invocation DESC, position DESC LIMIT 1);

CREATE VIEW all_results AS
SELECT *,
       CASE WHEN NOT verified THEN NULL
            WHEN objective = optimum THEN 1.0
            WHEN count != 'null' THEN pow(10, min(objective - optimum, 300))
            ELSE objective / optimum END AS quality
FROM (
    SELECT e.id AS experiment, e.suite, e.profile, s.case_position,
           c.instance || iif(c.samples > 1, ' #' || s.sample, '') AS instance,
           c.params, s.sample, c.variant AS pipeline, s.repeat,
           r.key AS run, r.invocation, r.finished, r.build, r.problem, r.minimize, r.instance_key, r.source, r.steps,
           r.seed, r.time_limit, r.memory_limit, r.threads, r.status, r.verified, r.certified,
           r.objective, r.bound, r.partial, r.count, r.seconds, r.cpu_seconds, r.peak_bytes, r.vertices, r.edges,
           r.read_seconds, r.step_results, r.metrics, r.sketch, r.warning, r.error,
           (SELECT objective FROM runs o
            WHERE (o.instance_key, o.build, o.problem, o.status) = (r.instance_key, r.build, r.problem, 'optimal')
            LIMIT 1) AS optimum
    FROM experiments e
    JOIN slots s ON s.experiment = e.id
    JOIN cases c ON (c.experiment, c.position) = (s.experiment, s.case_position)
    JOIN runs r ON r.key = s.run
);

CREATE VIEW results AS
SELECT * FROM all_results WHERE experiment IN (SELECT id FROM latest_experiments);

CREATE VIEW step_results AS
SELECT r.key AS run, s.key + 1 AS position, s.value ->> 'step' AS step,
       s.value ->> 'seconds' AS seconds, s.value -> 'metrics' AS metrics
FROM runs r, json_each(r.step_results) s
WHERE s.type = 'object';
