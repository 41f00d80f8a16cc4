// Package suites holds the bundled suites.
package suites

import "embed"

// Files has GROUP/NAME.yaml for each suite.
//
//go:embed */*.yaml
var Files embed.FS
