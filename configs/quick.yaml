# The default: minutes on two cores. A suite's own quick section says what to cut.
version: 1
base: quick
default-limits: {time: 30m} # as in full, so that the two share their runs
