package cmd

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/matchbench/matchbench/internal/testkit"
)

// page returns the text of a file, by its path from the root of the repository.
func page(path string) string { return string(testkit.Must(os.ReadFile(filepath.Join("..", path)))) }

func (b *bench) require(programs ...string) {
	for _, name := range programs {
		_, err := exec.LookPath(name)
		testkit.Require(b, err)
	}
}

// fencedBlock finds a block of code with its language, and the name of a file if the line before ends in one and a colon.
var fencedBlock = regexp.MustCompile("(?s)(?:`([\\w.]+)`:\n\n)?```(\\w+)\n(.*?)```")

// follow does what a page tells its reader to do. It runs each block of sh, and takes a block of text for the output of those commands.
// Any other block is the content of the file named before it, or a diff to that file.
func (b *bench) follow(text string) {
	var output string
	for _, block := range fencedBlock.FindAllStringSubmatch(text, -1) {
		file, language, content := block[1], block[2], block[3]
		switch {
		case language == "sh":
			output = b.typeIn(content)
		case language == "text":
			b.wantLines(output, content)
		case file == "":
			b.Fatalf("the page does not say which file this is:\n%s", content)
		case language == "diff":
			b.replaceLine(file, content)
		default:
			b.write(file, content)
		}
	}
}

// typeIn runs a command on each line, and returns all that they print. A command must succeed, unless its comment says otherwise.
func (b *bench) typeIn(commands string) string {
	var output strings.Builder
	for line := range strings.Lines(commands) {
		dir, changesDir := strings.CutPrefix(strings.TrimSpace(line), "cd ")
		if changesDir {
			b.dir = b.path(dir)
			continue
		}
		want := 0
		if strings.Contains(line, "# exits with 1") {
			want = 1
		}
		c := b.command("sh", "-c", line)
		out, err := c.CombinedOutput()
		if c.ProcessState.ExitCode() != want {
			b.Fatalf("%sends with %v, want the status %d:\n%s", line, err, want, out)
		}
		output.Write(out)
	}
	return output.String()
}

// replaceLine applies a diff of one removed and one added line.
func (b *bench) replaceLine(file, diff string) {
	removed, added, _ := strings.Cut(strings.TrimPrefix(diff, "-"), "\n+")
	before, after, found := strings.Cut(b.read(file), removed+"\n")
	if !found {
		b.Fatalf("%s has no line %q", file, removed)
	}
	b.write(file, before+added+after)
}

var seconds = regexp.MustCompile(`[\d.]+ s\b`)

// wantLines checks that the output has the shown lines in their order. Times and spacing may differ, and … stands for anything.
func (b *bench) wantLines(output, shown string) {
	plain := func(line string) string {
		return seconds.ReplaceAllString(strings.Join(strings.Fields(line), " "), "TIME")
	}
	var got, pattern strings.Builder
	for line := range strings.Lines(output) {
		got.WriteString(plain(line) + "\n")
	}
	for line := range strings.Lines(shown) {
		if plain(line) != "…" {
			pattern.WriteString("^" + strings.ReplaceAll(regexp.QuoteMeta(plain(line)), "…", ".*") + `\n(?s:.*)`)
		}
	}
	if !regexp.MustCompile("(?m)" + pattern.String()).MatchString(got.String()) {
		b.Errorf("the page shows\n%s\nand the commands print\n%s", shown, output)
	}
}

// CI runs the two commands of run.sh, which come before the first heading.
func TestTheReadmeCanBeFollowed(t *testing.T) {
	_, sections, _ := strings.Cut(page("README.md"), "\n## ")
	b := newBench(t)
	b.follow(sections)
	if got := strings.Count(b.read("matching.txt"), "\n"); got != 9252 {
		t.Errorf("the solution has %d lines", got)
	}
}

func TestTheRecipesCanBeFollowed(t *testing.T) {
	b := newBench(t)
	b.require("python3")
	b.follow(page("docs/recipes.md"))
	b.run("matchbench", "check", "tune.yaml", "--profile", "slurm.yaml")
	if got := len(b.runs("all.db")); got != 25 {
		t.Errorf("the shards have %d runs together", got)
	}
}
