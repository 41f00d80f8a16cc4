// Package suites holds the bundled suites.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
package suites

import "embed"

// Files has GROUP/NAME.yaml for each suite.
// Those of peers are left out, since they need their drivers.
//
//go:embed ahat celebi examples morozov panagiotas
var Files embed.FS
