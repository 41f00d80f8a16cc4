package suite_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/matchbench/matchbench/harness/suite"
	"github.com/matchbench/matchbench/internal/testkit"
)

const schemaFile = "../../docs/suite.schema.json"

func TestEverySuiteHereFitsTheSchema(t *testing.T) {
	schema := testkit.Must(jsonschema.NewCompiler().Compile(schemaFile))
	fits := func(text []byte) error {
		var document any
		testkit.Must(0, yaml.Unmarshal(text, &document))
		return schema.Validate(document)
	}
	bundled, examples := testkit.Must(filepath.Glob("../../suites/*/*.yaml")), testkit.Must(filepath.Glob("../../examples/*/*.yaml"))
	for _, path := range slices.Concat(bundled, examples) {
		if err := fits(testkit.Must(os.ReadFile(path))); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	testkit.WantError(t, fits([]byte("{version: 1, problem: p, instances: [{file: f, samples: many}], pipelines: {}}")), "samples")
}

// Each word that the parser's source or the schema quotes is tried as a key of each kind of mapping.
func TestTheSchemaHasJustTheKeysThatTheParserTakes(t *testing.T) {
	const pipelines, rest = "pipelines: {p: s}", "instances: [file: f], pipelines: {p: s}"
	places := map[string]string{
		"suite": "KEY", "costs": rest + ", costs: {KEY}",
		"instance": "instances: [{KEY}]", "command": "instances: [file: f], commands: {c: {KEY}}",
		"layout": "instances: [file: f], commands: {c: {run: [x], layout: {KEY}}}",
		"range":  "instances: [{generator: g, with: {n: {KEY}}}], " + pipelines, "weights": "instances: [{file: f, weights: {KEY}}]",
		"ends": "instances: [{file: f, weights: {edges: {KEY, from: 1}}}]", "limits": rest + ", limits: {KEY}",
		"own-limits": rest + ", limits: {pipelines: {p: {KEY}}}", "profile": rest + ", profiles: {quick: {KEY}}",
		"table": rest + ", tables: [{KEY}]", "column": rest + ", tables: [{columns: [{KEY}]}]",
		"chart": rest + ", tables: [{columns: [metric: m], chart: {KEY}}]", "claim": rest + ", claims: [{KEY}]",
	}
	var schema struct {
		Defs map[string]struct{ Properties map[string]json.RawMessage } `json:"$defs"`
	}
	text := testkit.Must(os.ReadFile(schemaFile))
	testkit.Must(0, json.Unmarshal(text, &schema))
	for _, path := range testkit.Must(filepath.Glob("*.go")) {
		text = append(text, testkit.Must(os.ReadFile(path))...)
	}
	words := regexp.MustCompile(`"[a-z][a-z-]*"`).FindAllString(string(text), -1)
	slices.Sort(words)
	words = slices.Compact(words)
	for name, definition := range schema.Defs {
		if definition.Properties == nil {
			continue
		}
		for _, word := range words {
			_, err := suite.Parse(
				[]byte("{version: 1, problem: p, "+strings.Replace(places[name], "KEY", word+": ~", 1)+"}"),
				"s.yaml",
				"s",
			)
			_, listed := definition.Properties[strings.Trim(word, `"`)]
			if refused := err != nil && strings.Contains(err.Error(), "unknown key "+word); refused == listed {
				t.Errorf("%s, %s: in the schema %t, and the parser says %v", name, word, listed, err)
			}
		}
	}
}
