// Package configs holds the built-in run profiles.
// It is part of the command line's machinery: programs that solve problems or add plugins do not need it.
package configs

import "embed"

// Files has NAME.yaml for each profile.
//
//go:embed *.yaml
var Files embed.FS
