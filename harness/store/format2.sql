-- From format 1 to format 2. docs/store.md describes the views.
-- SQLite reads all of a schema or none, so nothing that stays in it may be newer than SQLite 3.28: no STRICT, ->>, iif or pow.

DROP VIEW step_results;
DROP VIEW results;
DROP VIEW all_results;
DROP VIEW latest_experiments;
ALTER TABLE invocations RENAME TO old_invocations;
ALTER TABLE experiments RENAME TO old_experiments;
ALTER TABLE cases RENAME TO old_cases;
ALTER TABLE slots RENAME TO old_slots;
ALTER TABLE runs RENAME TO old_runs;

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
);

-- A suite under a profile. Running the same plan again reuses its row.
CREATE TABLE experiments (
    id          INTEGER PRIMARY KEY,
    fingerprint TEXT NOT NULL UNIQUE,
    invocation  INTEGER NOT NULL REFERENCES invocations,
    position    INTEGER NOT NULL, -- among the suites of that invocation
    suite       TEXT NOT NULL,
    text        TEXT NOT NULL,
    profile     TEXT NOT NULL,
    command     TEXT NOT NULL,
    version     TEXT NOT NULL -- of the code: the build, with the suite's commands if it has any
);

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
) WITHOUT ROWID;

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
) WITHOUT ROWID;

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
    error        TEXT NOT NULL,
    code         TEXT NOT NULL, -- the digests of what the run depends on; empty for a run of format 1
    basis        TEXT NOT NULL, -- the same for runs that saw the same instance, and whose answers the same checker judged
    mantissa     REAL,          -- of a count: 10 to the fraction of its logarithm, since older SQLites have no pow
    disputed     TEXT NOT NULL, -- the status that it had, while another run's count contradicts it
    reading      TEXT NOT NULL,
    trace        TEXT NOT NULL,
    output       TEXT NOT NULL,
    digits       TEXT NOT NULL, -- of a whole objective that a REAL cannot hold
    reason       TEXT NOT NULL  -- why there is no solution
);

-- The numbers that describe an instance, where a table has asked for them.
CREATE TABLE instances (
    instance_key TEXT NOT NULL,
    problem      TEXT NOT NULL,
    basis        TEXT NOT NULL,
    metrics      TEXT NOT NULL,
    PRIMARY KEY (instance_key, problem, basis)
) WITHOUT ROWID;

-- What each command is doing. It renews its row as long as it lives, and removes it when it has finished.
CREATE TABLE activities (
    invocation INTEGER PRIMARY KEY,
    host       TEXT NOT NULL,
    process    INTEGER NOT NULL,
    seen       INTEGER NOT NULL, -- milliseconds since 1970
    alive      INTEGER NOT NULL,
    tasks      TEXT NOT NULL
);

INSERT INTO invocations SELECT * FROM old_invocations;
INSERT INTO experiments SELECT e.*, i.build FROM old_experiments e JOIN old_invocations i ON i.id = e.invocation;
INSERT INTO cases SELECT * FROM old_cases;
INSERT INTO slots SELECT * FROM old_slots;
INSERT INTO runs
SELECT *, '', 'build ' || build, CASE WHEN count != 'null' THEN pow(10, objective - CAST(objective AS INTEGER)) END,
       '', 'null', 'null', '', '', ''
FROM old_runs;

DROP TABLE old_runs;
DROP TABLE old_slots;
DROP TABLE old_cases;
DROP TABLE old_experiments;
DROP TABLE old_invocations;

CREATE INDEX runs_of_instance ON runs (instance_key, problem, basis, status);
CREATE INDEX slots_of_run ON slots (run);

CREATE VIEW latest_experiments AS
SELECT * FROM experiments e
WHERE id = (SELECT id FROM experiments WHERE suite = e.suite ORDER BY invocation DESC, position DESC LIMIT 1);

CREATE VIEW all_results AS
SELECT *,
       CASE WHEN status IN ('crashed', 'invalid') THEN NULL
            WHEN objective = optimum THEN 1.0
            WHEN count != 'null' THEN
                CAST('1e' || min(CAST(objective AS INTEGER) - CAST(optimum AS INTEGER), 300) AS REAL)
                * (SELECT own.mantissa / o.mantissa FROM runs own JOIN runs o USING (instance_key, problem, basis)
                   WHERE own.key = run AND o.objective = optimum)
            WHEN optimum < 0 THEN 2 - objective / optimum
            ELSE objective / optimum END AS quality,
       (SELECT reading FROM runs WHERE key = run) AS reading,
       (SELECT trace FROM runs WHERE key = run) AS trace,
       (SELECT i.metrics FROM runs own JOIN instances i USING (instance_key, problem, basis) WHERE own.key = run) AS instance_metrics,
       (SELECT digits FROM runs WHERE key = run) AS digits,
       (SELECT reason FROM runs WHERE key = run) AS reason
FROM (
    SELECT e.id AS experiment, e.suite, e.profile, s.case_position,
           c.instance || CASE WHEN c.samples > 1 THEN ' #' || s.sample ELSE '' END AS instance,
           c.params, s.sample, c.variant AS pipeline, s.repeat,
           r.key AS run, r.invocation, r.finished, r.build, r.problem, r.minimize, r.instance_key, r.source, r.steps,
           r.seed, r.time_limit, r.memory_limit, r.threads, r.status, r.verified, r.certified,
           r.objective, r.bound, r.partial, r.count, r.seconds, r.cpu_seconds, r.peak_bytes, r.vertices, r.edges,
           r.read_seconds, r.step_results, r.metrics, r.sketch, r.warning, r.error,
           (SELECT objective FROM runs o
            WHERE (o.instance_key, o.problem, o.basis, o.status) = (r.instance_key, r.problem, r.basis, 'optimal')
            -- The mere word of code that has since changed is no optimum.
            AND (o.certified OR o.code = '' OR EXISTS (
                SELECT 1 FROM slots WHERE run = o.key AND (experiment = e.id OR experiment IN (SELECT id FROM latest_experiments))))
            LIMIT 1) AS optimum
    FROM experiments e
    JOIN slots s ON s.experiment = e.id
    JOIN cases c ON (c.experiment, c.position) = (s.experiment, s.case_position)
    JOIN runs r ON r.key = s.run
);

CREATE VIEW results AS
SELECT * FROM all_results WHERE experiment IN (SELECT id FROM latest_experiments);

CREATE VIEW step_results AS
SELECT r.key AS run, s.key + 1 AS position, json_extract(s.value, '$.step') AS step,
       json_extract(s.value, '$.seconds') AS seconds, json_extract(s.value, '$.metrics') AS metrics
FROM runs r, json_each(r.step_results) s
WHERE s.type = 'object';
