package suite

import (
	"fmt"
	"slices"
	"strings"

	"github.com/matchbench/matchbench/internal/nearest"
)

// synonyms has words that other tools use, each with what to write for it here, in the order of preference.
// The start of each, up to a colon, is the key.
var synonyms = map[string][]string{
	"timeout":     {"limits: {time: 10s}", "time"},
	"time":        {"limits: {time: 10s}"},
	"timelimit":   {"limits: {time: 10s}", "time"},
	"walltime":    {"limits: {time: 10s}", "time"},
	"cutoff":      {"limits: {time: 10s}", "time"},
	"memory":      {"limits: {memory: 4GiB}"},
	"mem":         {"limits: {memory: 4GiB}", "memory"},
	"memorylimit": {"limits: {memory: 4GiB}", "memory"},
	"algorithm":   {"pipelines", "pipeline"},
	"solver":      {"pipelines", "pipeline"},
	"method":      {"pipelines", "pipeline"},
	"experiment":  {"pipelines"},
	"step":        {"pipelines"},
	"graph":       {"instances", "file"},
	"input":       {"instances", "file"},
	"dataset":     {"instances"},
	"benchmark":   {"instances"},
	"path":        {"file"},
	"run":         {"repeat"},
	"trial":       {"repeat"},
	"repetition":  {"repeat"},
	"iteration":   {"repeat"},
	"core":        {"threads"},
	"cpu":         {"threads"},
	"param":       {"with", "parameters"},
	"parameter":   {"with"},
	"arg":         {"with", "run"},
	"cmd":         {"run"},
	"command":     {"commands", "run"},
}

// unknownKey offers the key of the same meaning if there is one, and otherwise the nearest in spelling.
func unknownKey(key string, valid []string) error {
	word := strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(key))
	for _, meant := range synonyms[strings.TrimSuffix(word, "s")] {
		meantKey, _, _ := strings.Cut(meant, ":")
		if slices.Contains(valid, meantKey) {
			return fmt.Errorf("unknown key %q: did you mean %q?", key, meant)
		}
	}
	return nearest.Unknown("key", key, valid)
}
