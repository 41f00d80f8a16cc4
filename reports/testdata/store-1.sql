-- A store as format 1 has it, with made-up times. This file never changes.
PRAGMA application_id = 1296188750;
PRAGMA user_version = 1;
CREATE TABLE invocations ( id INTEGER PRIMARY KEY, started TEXT NOT NULL, build TEXT NOT NULL, version TEXT NOT NULL, go TEXT NOT NULL, os TEXT NOT NULL, cpu TEXT NOT NULL, cores INTEGER NOT NULL, jobs INTEGER NOT NULL ) STRICT;
CREATE TABLE experiments ( id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE, invocation INTEGER NOT NULL REFERENCES invocations, position INTEGER NOT NULL, suite TEXT NOT NULL, text TEXT NOT NULL, profile TEXT NOT NULL, command TEXT NOT NULL ) STRICT;
CREATE TABLE cases ( experiment INTEGER NOT NULL REFERENCES experiments, position INTEGER NOT NULL, instance TEXT NOT NULL, pipeline TEXT NOT NULL, variant TEXT NOT NULL, params TEXT NOT NULL, stand_in INTEGER NOT NULL, samples INTEGER NOT NULL, repeats INTEGER NOT NULL, written_samples INTEGER NOT NULL, written_repeats INTEGER NOT NULL, absent TEXT NOT NULL, PRIMARY KEY (experiment, position) ) STRICT, WITHOUT ROWID;
CREATE TABLE slots ( experiment INTEGER NOT NULL REFERENCES experiments, case_position INTEGER NOT NULL, sample INTEGER NOT NULL, repeat INTEGER NOT NULL, run TEXT NOT NULL, skipped TEXT NOT NULL DEFAULT '', unreadable INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (experiment, case_position, sample, repeat, run) ) STRICT, WITHOUT ROWID;
CREATE TABLE runs ( id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, invocation INTEGER NOT NULL REFERENCES invocations, finished TEXT NOT NULL, build TEXT NOT NULL, problem TEXT NOT NULL, minimize INTEGER NOT NULL, instance_key TEXT NOT NULL, source TEXT NOT NULL, steps TEXT NOT NULL, seed INTEGER NOT NULL, time_limit REAL, memory_limit INTEGER, threads INTEGER NOT NULL, status TEXT NOT NULL, verified INTEGER NOT NULL, certified INTEGER NOT NULL, objective REAL, bound REAL, partial INTEGER NOT NULL, count TEXT NOT NULL, seconds REAL NOT NULL, cpu_seconds REAL NOT NULL, peak_bytes INTEGER NOT NULL, vertices INTEGER NOT NULL, edges INTEGER NOT NULL, read_seconds REAL NOT NULL, step_results TEXT NOT NULL, metrics TEXT NOT NULL, sketch TEXT NOT NULL, warning TEXT NOT NULL, error TEXT NOT NULL ) STRICT;
CREATE INDEX runs_of_instance ON runs (instance_key, build, problem, status);
CREATE VIEW latest_experiments AS SELECT * FROM experiments e WHERE id = (SELECT id FROM experiments WHERE suite = e.suite ORDER BY invocation DESC, position DESC LIMIT 1);
CREATE VIEW all_results AS SELECT *, CASE WHEN NOT verified THEN NULL WHEN objective = optimum THEN 1.0 WHEN count != 'null' THEN pow(10, min(objective - optimum, 300)) ELSE objective / optimum END AS quality FROM ( SELECT e.id AS experiment, e.suite, e.profile, s.case_position, c.instance || iif(c.samples > 1, ' #' || s.sample, '') AS instance, c.params, s.sample, c.variant AS pipeline, s.repeat, r.key AS run, r.invocation, r.finished, r.build, r.problem, r.minimize, r.instance_key, r.source, r.steps, r.seed, r.time_limit, r.memory_limit, r.threads, r.status, r.verified, r.certified, r.objective, r.bound, r.partial, r.count, r.seconds, r.cpu_seconds, r.peak_bytes, r.vertices, r.edges, r.read_seconds, r.step_results, r.metrics, r.sketch, r.warning, r.error, (SELECT objective FROM runs o WHERE (o.instance_key, o.build, o.problem, o.status) = (r.instance_key, r.build, r.problem, 'optimal') LIMIT 1) AS optimum FROM experiments e JOIN slots s ON s.experiment = e.id JOIN cases c ON (c.experiment, c.position) = (s.experiment, s.case_position) JOIN runs r ON r.key = s.run );
CREATE VIEW results AS SELECT * FROM all_results WHERE experiment IN (SELECT id FROM latest_experiments);
CREATE VIEW step_results AS SELECT r.key AS run, s.key + 1 AS position, s.value ->> 'step' AS step, s.value ->> 'seconds' AS seconds, s.value -> 'metrics' AS metrics FROM runs r, json_each(r.step_results) s WHERE s.type = 'object';
INSERT INTO "cases" VALUES(1,0,'grid(width=2)','auto','auto','{"width":2}',0,1,1,1,1,'');
INSERT INTO "cases" VALUES(1,1,'grid(width=2)','broken','broken','{"width":2}',0,1,1,1,1,'');
INSERT INTO "cases" VALUES(1,2,'grid(width=3)','auto','auto','{"width":3}',0,1,1,1,1,'');
INSERT INTO "cases" VALUES(1,3,'grid(width=3)','broken','broken','{"width":3}',0,1,1,1,1,'');
INSERT INTO "cases" VALUES(1,4,'wide.mtx','auto','auto','{}',0,1,1,1,1,'');
INSERT INTO "cases" VALUES(1,5,'wide.mtx','broken','broken','{}',0,1,1,1,1,'');
INSERT INTO "experiments" VALUES(1,'4d0b97ccc925db11ad78531bcf7f2539ff0b92c68df62343828947d88591c2be',1885130587676769875,1,'s','version: 1
problem: general
instances:
  - {generator: grid, with: {width: [2, 3]}, draw: true}
  - file: "*.mtx"
commands: {broken: {run: ["false"]}}
pipelines: {auto: auto, broken: broken}
reference: false
tables:
  - rows: [width]
    columns: [{id: size, pipeline: auto, metric: objective, published: [2, 9, ~], note: made up}]
claims: [{text: Nearly all are matched., each: 2 * size >= width * width - 1}]
','quick','matchbench run s.yaml');
INSERT INTO "invocations" VALUES(1885130587676769875,'2026-12-20T21:03:44Z','019d5324fa350b92','(devel)','go1.26.8','linux/amd64','some processor',2,1);
INSERT INTO "runs" VALUES(1,'d6b4c7f3addf3fe91381fae22a44b9b250e98b',1885130587676769875,'2026-12-20T21:03:44Z','019d5324fa350b92','general',0,'d6b4c7f4dd5cdeded2a6a1e83e409982','{"generator":{"name":"grid","args":{"width":2}},"seed":3144331504291561}','auto',3575248409618710,1800.0,NULL,1,'optimal',1,1,2.0,2.0,0,'null',0.5,0.25,1000,4,4,0.125,'[{"step":"auto","seconds":0.5}]','{"min_degree":2,"perfect":1}','{"vertices":["1","2","3","4"],"edges":[{"from":0,"to":1,"chosen":true},{"from":0,"to":2},{"from":1,"to":3},{"from":2,"to":3,"chosen":true}]}','','');
INSERT INTO "runs" VALUES(2,'d6b4c73fce71dc15a04126b15bbee3802db9e3',1885130587676769875,'2026-12-20T21:03:44Z','019d5324fa350b92','general',0,'d6b4c7f4dd5cdeded2a6a1e83e409982','{"generator":{"name":"grid","args":{"width":2}},"seed":3144331504291561}','broken',7153825467645441,1800.0,NULL,1,'crashed',0,0,NULL,NULL,0,'null',1.0,0.5,1000,4,4,0.125,'null','null','null','','broken: the program ended with exit status 1');
INSERT INTO "runs" VALUES(3,'2a52af4d9b56d98404a98ff061425557f5ba23',1885130587676769875,'2026-12-20T21:03:44Z','019d5324fa350b92','general',0,'2a52afd4f6a503595119eb731905fe00','{"generator":{"name":"grid","args":{"width":3}},"seed":625229418233752}','auto',671855717284320,1800.0,NULL,1,'optimal',1,1,4.0,4.0,0,'null',1.5,0.75,1000,9,12,0.125,'[{"step":"auto","seconds":1.5}]','{"min_degree":2,"perfect":0}','{"vertices":["1","2","3","4","5","6","7","8","9"],"edges":[{"from":0,"to":1,"chosen":true},{"from":0,"to":3},{"from":1,"to":2},{"from":1,"to":4},{"from":2,"to":5,"chosen":true},{"from":3,"to":4,"chosen":true},{"from":3,"to":6},{"from":4,"to":5},{"from":4,"to":7},{"from":5,"to":8},{"from":6,"to":7},{"from":7,"to":8,"chosen":true}]}','','');
INSERT INTO "runs" VALUES(4,'2a52afc70c42454967185fdd93b511b8a34b0c',1885130587676769875,'2026-12-20T21:03:44Z','019d5324fa350b92','general',0,'2a52afd4f6a503595119eb731905fe00','{"generator":{"name":"grid","args":{"width":3}},"seed":625229418233752}','broken',920220260197674,1800.0,NULL,1,'crashed',0,0,NULL,NULL,0,'null',2.0,1.0,1000,9,12,0.125,'null','null','null','','broken: the program ended with exit status 1');
INSERT INTO "slots" VALUES(1,0,1,1,'d6b4c7f3addf3fe91381fae22a44b9b250e98b','',0);
INSERT INTO "slots" VALUES(1,1,1,1,'d6b4c73fce71dc15a04126b15bbee3802db9e3','',0);
INSERT INTO "slots" VALUES(1,2,1,1,'2a52af4d9b56d98404a98ff061425557f5ba23','',0);
INSERT INTO "slots" VALUES(1,3,1,1,'2a52afc70c42454967185fdd93b511b8a34b0c','',0);
INSERT INTO "slots" VALUES(1,4,1,1,'a38a42d5947cf392ba7ba16769d2eac0e31e91','unsuitable instance: wide.mtx: an adjacency matrix is square, and this one is 2×3',0);
INSERT INTO "slots" VALUES(1,5,1,1,'a38a422bf23405e9d3e6693ebca6adf8837016','unsuitable instance: wide.mtx: an adjacency matrix is square, and this one is 2×3',0);
