# The published sizes and sample counts, with time limits cut to end in hours.
version: 1
base: full
default-limits: {time: 30m}
