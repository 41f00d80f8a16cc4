// Package configs holds the built-in run profiles.
package configs

import "embed"

// Files has NAME.yaml for each profile.
//
//go:embed *.yaml
var Files embed.FS
