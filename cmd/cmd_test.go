package cmd

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/matchbench/matchbench/algorithms/bipartite"
	"github.com/matchbench/matchbench/algorithms/mip"
	"github.com/matchbench/matchbench/builtin"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/problem"
)

// The scripts run a matchbench that has been given faulty plugins, as an outsider's program would be.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"matchbench": func() { Main(faultySteps()...) }})
}

func faultySteps() []harness.Plugin {
	step := func(name string, role harness.Role, do func(context.Context, *problem.BipartiteState) error) harness.Plugin {
		return problem.BipartiteStep{
			Name:    name,
			Problem: problem.Bipartite,
			Role:    role,
			Run: func(ctx context.Context, s *problem.BipartiteState) error {
				s.Solution = graph.NewBipartiteMatching(s.Instance)
				return do(ctx, s)
			},
		}
	}
	simple := func(name string, do func(*problem.BipartiteState)) harness.Plugin {
		return step(name, harness.Heuristic, func(_ context.Context, s *problem.BipartiteState) error {
			do(s)
			return nil
		})
	}
	return []harness.Plugin{
		simple("non-edge", func(s *problem.BipartiteState) { s.Solution.Match(1, 2) }),
		simple("false-cover", func(s *problem.BipartiteState) { s.Solution.Cover = &graph.Cover{} }),
		simple("no-solution", func(s *problem.BipartiteState) { s.Solution = nil }),
		simple("vandal", func(s *problem.BipartiteState) {
			s.Instance.Rows().Neighbors(1)[1] = 2
			s.Solution.Match(1, 2)
		}),
		simple("panics", func(*problem.BipartiteState) { panic("broken on purpose") }),
		simple("exits", func(*problem.BipartiteState) { os.Exit(0) }),
		simple("chatty", func(*problem.BipartiteState) { fmt.Print(`{"Phase": "no newline`) }),
		simple("deaf", func(*problem.BipartiteState) { time.Sleep(time.Hour) }),
		simple("nap", func(*problem.BipartiteState) { time.Sleep(5 * time.Millisecond) }),
		simple("hog", func(*problem.BipartiteState) {
			var kept [][]byte
			for range 128 {
				kept = append(kept, slices.Repeat([]byte{1}, 16<<20))
			}
			fmt.Println(len(kept))
		}),
		simple("gate", func(*problem.BipartiteState) {
			for _, err := os.Stat("open"); err != nil; _, err = os.Stat("open") {
				_ = os.WriteFile("waiting", []byte(strconv.Itoa(os.Getpid())), 0o666)
				time.Sleep(20 * time.Millisecond)
			}
		}),
		step("fails", harness.Heuristic, func(context.Context, *problem.BipartiteState) error { return errors.New("gave up") }),
		step("boasts", harness.Exact, func(context.Context, *problem.BipartiteState) error { return nil }),
		step("anytime", harness.Exact, func(ctx context.Context, s *problem.BipartiteState) error {
			err := bipartite.Ranking(context.Background(), s.Instance, s.Solution, s.Rand)
			<-ctx.Done()
			return errors.Join(err, ctx.Err())
		}),
	}
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("XDG_CACHE_HOME", env.WorkDir+"/cache")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": exitStatus,
			"fields": jsonFields,
			"await":  await,
			"cbc":    agreesWithCBC,
		},
		Condition: func(name string) (bool, error) { return name == "glpk" && mip.Available(nil) == nil, nil },
	})
}

// exitStatus is "status N ARGS...": it runs matchbench, and wants that exit status.
func exitStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](ts.Exec("matchbench", args[1:]...)); ok {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// jsonFields is "fields NAME...": it replaces the last output, a JSON array of objects, by a line of those fields for each.
func jsonFields(ts *testscript.TestScript, _ bool, args []string) {
	var records []map[string]json.RawMessage
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &records))
	for _, record := range records {
		values := make([]string, len(args))
		for i, name := range args {
			if record[name] == nil {
				ts.Fatalf("a record lacks %s", name)
			}
			values[i] = strings.Trim(string(record[name]), `"`)
		}
		fmt.Fprintln(ts.Stdout(), strings.Join(values, " "))
	}
}

// agreesWithCBC is "cbc PROBLEM FILE STEP...": CBC must find each step's objective in its LP file.
func agreesWithCBC(ts *testscript.TestScript, _ bool, args []string) {
	for _, step := range args[2:] {
		var ours struct{ Objective float64 }
		ts.Check(ts.Exec("matchbench", "solve", args[1], "--problem", args[0], "--json", "--pipeline", step+": {lp: model.lp}"))
		ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &ours))
		ts.Check(ts.Exec("cbc", "model.lp", "solve", "solution", "model.txt"))
		found := regexp.MustCompile(`^Optimal - objective value (\S+)`).FindStringSubmatch(ts.ReadFile("model.txt"))
		if found == nil {
			ts.Fatalf("%s: CBC found no optimum", step)
		}
		if theirs, err := strconv.ParseFloat(found[1], 64); err != nil || theirs != ours.Objective {
			ts.Fatalf("%s: CBC finds %s, and we %v", step, found[1], ours.Objective)
		}
	}
}

// await is "await FILE", for a file to hold a process number, or "! await FILE", for that process to end.
func await(ts *testscript.TestScript, ended bool, args []string) {
	for range 3000 {
		pid, _ := os.ReadFile(ts.MkAbs(args[0]))
		state, err := os.ReadFile("/proc/" + string(pid) + "/stat")
		if gone := err != nil || strings.Contains(string(state), ") Z "); len(pid) > 0 && gone == ended {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	ts.Fatalf("waited in vain for %s", args[0])
}

func TestBundledSuitesPlanUnderEveryProfile(t *testing.T) {
	registry, err := builtin.Registry()
	if err != nil {
		t.Fatal(err)
	}
	bundled, err := bundledSuites()
	if err != nil {
		t.Fatal(err)
	}
	for _, profile := range []string{"quick", "full", "paper"} {
		flags := planFlags{profile: profile, data: t.TempDir()}
		plans, err := flags.plans(registry, bundled, "")
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range plans {
			if _, runs := p.Size(); runs == 0 {
				t.Errorf("%s has no runs under %s without data, so its page would be empty", p.Suite.Name, profile)
			}
		}
	}
}

func TestEveryTableAndDataFigureHasAPage(t *testing.T) {
	var wanted []string
	for chapter, tables := range map[string]int{
		"panagiotas/table-2": 11, "panagiotas/table-3": 3, "panagiotas/table-4": 5, "panagiotas/table-5": 4, "panagiotas/table-6": 4,
		"ahat/table-5": 8, "celebi/table-3": 5,
	} {
		for number := 1; number <= tables; number++ {
			wanted = append(wanted, fmt.Sprint(chapter, ".", number))
		}
	}
	for figure := range strings.FieldsSeq("2.4 2.5 2.10 2.11 3.1 3.2 4.1 4.2 5.1 5.2 5.3 5.4 5.5") {
		wanted = append(wanted, "panagiotas/figure-"+figure)
	}
	if _, err := chooseBundled(append(wanted, "morozov")); err != nil {
		t.Error(err)
	}
}
