package format_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/format"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// file writes a banner and lines that are separated by semicolons.
func file(kind, lines string) string {
	return "%%MatrixMarket matrix " + kind + "\n" + strings.ReplaceAll(lines, ";", "\n") + "\n"
}

// picture draws the pattern row by row.
func picture(g *graph.Bipartite) string {
	var rows []string
	for r := range int32(g.Rows().Len()) {
		row := bytes.Repeat([]byte{'.'}, g.Cols().Len())
		for _, c := range g.Rows().Neighbors(r) {
			row[c] = 'x'
		}
		rows = append(rows, string(row))
	}
	return strings.Join(rows, "/")
}

var forms = []struct{ name, text, want string }{
	{"pattern", file("coordinate pattern general", "2 3 3;1 3;2 1;1 3"), "..x/x.."},
	{"zeros are no edges", file("coordinate real general", "2 2 3;1 1 0;1 2 -0.0e5;2 2 1e-400"), "../.x"},
	{"repeats are summed", file("coordinate real general", "1 2 4;1 1 2.5;1 2 1;1 1 -2.5;1 2 1"), ".x"},
	{"large integers cancel exactly", file("coordinate integer general",
		"1 2 4;1 1 9007199254740993;1 1 -9007199254740992;1 2 18446744073709551615;1 2 -18446744073709551615"), "x."},
	{"complex parts cancel apart", file("coordinate complex general", "1 3 5;1 1 1 0;1 1 0 -1;1 2 1 2;1 2 -1 -2;1 3 0 1"), "x.x"},
	{"symmetric, either triangle", file("coordinate real symmetric", "3 3 3;2 1 1;1 3 1;2 2 1"), ".xx/xx./x.."},
	{"skew mirror has the other sign", file("coordinate integer skew-symmetric", "3 3 3;2 1 4;1 2 4;3 1 1"), "..x/.../x.."},
	{"hermitian mirror is conjugate", file("coordinate complex hermitian", "3 3 3;2 1 0 1;1 2 0 1;3 2 0 1"), ".../..x/.x."},
	{"array by columns", file("array real general", "2 3;1;0;0;0;2;3"), "x.x/..x"},
	{"symmetric array", file("array integer symmetric", "3 3;0;1;0;0;2;3"), ".x./x.x/.xx"},
	{"skew array has no diagonal", file("array real skew-symmetric", "3 3;0;1;0"), "..x/.../x.."},
	{"hermitian array", file("array complex hermitian", "2 2;0 0;0 1;1 0"), ".x/xx"},
	{"no columns", file("array real general", "2 0"), "/"},
	{"nothing", file("coordinate real general", "0 0 0"), ""},
	{"numbers as others write them", file("coordinate double general", "2 2 4;1.0e+00 +1 1.5D-3;1 2 NaN;2 1 -Inf;2 2 .5 % last"), "xx/xx"},
	{"METIS, with a blank line for a vertex", "% c\n4 2\n3\n\n% c\n4 1\n3\n\n", "..x./..../x..x/..x."},
	{"METIS, without the last blank lines", "4 1 000\n2\n1", ".x../x.../..../...."},
	{"METIS, with sizes and weights", "2 1 111 2\n1 5 6 2 0\n1 7 8 1 0\n", ".x/x."},
	{"loose banner", "\n% a note\n  %MatrixMarket  MATRIX Coordinate Pattern GENERAL\n\n%\n 1\t1  1 \n\n1 1", "x"},
}

func TestForms(t *testing.T) {
	zipped := func(s string) string {
		var b bytes.Buffer
		w := gzip.NewWriter(&b)
		testkit.Must(w.Write([]byte(s)))
		testkit.Must(0, w.Close())
		return b.String()
	}
	for _, form := range forms {
		for how, saved := range map[string]string{
			"plain":           form.text,
			"gzip":            zipped(form.text),
			"mark":            "\ufeff" + form.text,
			"CRLF":            strings.ReplaceAll(form.text, "\n", "\r\n"),
			"CR":              strings.ReplaceAll(form.text, "\n", "\r"),
			"no-break spaces": strings.ReplaceAll(form.text, " ", "\u00a0"),
			"UTF-16":          testkit.Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(form.text)),
			"bare UTF-16":     testkit.Must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(form.text)),
			"UTF-32":          testkit.Must(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String(form.text)),
		} {
			g, err := format.ReadBipartite(iotest.OneByteReader(strings.NewReader(saved)), "f")
			if err != nil {
				t.Errorf("%s, %s: %v", form.name, how, err)
			} else if got := picture(g); got != form.want {
				t.Errorf("%s, %s: got %s, want %s", form.name, how, got, form.want)
			}
		}
	}
}

var damaged = []struct{ text, want string }{
	{"", "f: the file is empty"},
	{
		"A title\n" + file("array real general", "0 0"),
		`f:1: a Matrix Market file starts with "%%MatrixMarket", and this one with "A title"`,
	},
	{"%%MatrixMarket matrix coordinate real\n", "f:1: the banner needs five words"},
	{"%%MatrixMarket vector coordinate real general\n", `f:1: unknown Matrix Market object "vector"`},
	{file("coordinate real symetric", ""), `did you mean "symmetric"`},
	{file("array pattern general", "1 1"), "f:1: an array lists values"},
	{file("coordinate real general", "% only"), "f:2: the file ends before its size line"},
	{file("coordinate real general", "2 2"), "f:2: the size line must give rows, columns and entries"},
	{file("coordinate real general", "2 -2 1"), "f:2: the size line"},
	{file("coordinate real general", "3000000000 2 1"), "f:2: a 3000000000×2 matrix is past the limit"},
	{file("array real general", "100000 100000"), "f:2: 10000000000 entries are past the limit"},
	{file("coordinate real symmetric", "2 3 0"), "f:2: a symmetric matrix must be square"},
	{file("coordinate real general", "2 2 2000000000;1 1 1"), "f:3: the file ends after 1 of the 2000000000 entries that line 2 declares"},
	{file("coordinate real general", "2 2 1;1 1 1;;2 2 1"), "f:5: more entries than the 1"},
	{file("coordinate real general", "2 2 1;0 1 1"), "f:3: row 0: Matrix Market counts from 1"},
	{file("coordinate real general", "2 2 1;1 3 1"), "f:3: column 3 is past the 2"},
	{file("coordinate real general", "2 2 1;1.5 1 1"), `f:3: row "1.5" is not a whole number`},
	{file("coordinate real general", "2 2 1;18446744073709551617 1 1"), "f:3: row"},
	{file("coordinate real general", "2 2 1;1 1"), "f:3: an entry of this real matrix is (row, column, value)"},
	{file("coordinate pattern general", "2 2 1;1 1 0"), "f:3: an entry of this pattern matrix is (row, column)"},
	{file("coordinate real general", "2 2 1;1 1 1,5"), "write a decimal point"},
	{file("coordinate complex general", "2 2 1;1 1 1 i"), `f:3: "i" is not a number`},
	{file("coordinate integer general", "2 2 1;1 1 0.5"), `f:3: "0.5" is not an integer`},
	{file("array real general", "2 1;1"), "the file ends after 1 of the 2"},
	{"3 3 3\n1 1\n", "f:1: the third number of a METIS header"},
	{"3 2\n2\n1 3\n", "f:3: the file ends after 2 of the 3 vertices"},
	{"2 1\n2\n1\n1\n", "f:4: more lines than the 2 vertices"},
	{"%\n2 2\n2\n1\n", "f:2: the METIS header declares 2 edges, and the lists have 1"},
	{"2 1\n0\n1\n", `f:2: vertex 1 has the neighbour "0"`},
	{"2 1\n2 2\n1\n", "f:2: vertex 1 lists 2 twice"},
	{"3 1\n\n3\n\n", "f:3: vertex 2 lists 3, which does not list it"},
	{"2 1 1\n2 5\n1 6\n", "f:2: vertex 1 lists 2 with the weight 5, and is listed there with 6"},
	{"2 1 11\n2 5\n", "f:2: the line of vertex 1 lacks a weight"},
	{"2 1 10\nnan 2\n", `f:2: the weight "nan"`},
	{"3000000000 1\n2\n", "f:1: the METIS header is past the limits"},
	{"title\n   5   1   1\nrsa   48   48\n", "Rutherford-Boeing"},
	{"PK\x03\x04", "zip archive"},
	{"\x1f\x8bxxxxxxxxxxxx", "f: damaged gzip data"},
}

func TestDamagedFiles(t *testing.T) {
	for _, c := range damaged {
		g, err := format.ReadBipartite(strings.NewReader(c.text), "f")
		if _, placed := errors.AsType[*format.Error](err); g != nil || !placed {
			t.Errorf("%.60q: graph %v, error %v", c.text, g, err)
		}
		testkit.WantError(t, err, c.want)
	}
}

func TestEveryCutOfAGzipFileIsRefused(t *testing.T) {
	var whole bytes.Buffer
	written := testkit.Must(generators.BipartiteGNP(100, 100, 0.02, harness.NewRand(1, 0)))
	testkit.Must(0, format.WriteBipartite(&whole, "f.mtx.gz", written))
	for length := 2; length < whole.Len(); length++ {
		_, err := format.ReadBipartite(bytes.NewReader(whole.Bytes()[:length]), "f")
		testkit.WantError(t, err, "gzip")
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"f.mtx", "F.MTX.GZ", "f.mtx.zst", "-"}).Draw(t, "name")
		var buffer bytes.Buffer
		b, u := testkit.SmallBipartite(t, 12), testkit.SmallUndirected(t, 12)
		testkit.Must(0, format.WriteBipartite(&buffer, name, b))
		if got := testkit.Must(format.ReadBipartite(&buffer, name)); picture(got) != picture(b) {
			t.Fatalf("got %s, want %s", picture(got), picture(b))
		}
		testkit.Must(0, format.WriteUndirected(&buffer, name, u))
		if got := testkit.Must(format.ReadUndirected(&buffer, name)); fmt.Sprint(got) != fmt.Sprint(u) {
			t.Fatalf("got %v, want %v", got, u)
		}
	})
}

func TestWeights(t *testing.T) {
	for text, want := range map[string]string{
		"3 2 111\n9 1 2 -4\n9 0 3 0.5 1 -4\n9 3 2 0.5\n":                       "[1 0 3] [-4 -4 0.5 0.5]",
		file("coordinate real general", "3 3 5;1 2 3;2 1 1;2 1 2;3 2 7;3 3 9"): "[] [3 3 7 7]",
		file("coordinate pattern symmetric", "2 2 1;2 1"):                      "[] []",
	} {
		g := testkit.Must(format.ReadWeighted(strings.NewReader(text), "f"))
		var written bytes.Buffer
		testkit.Must(0, format.WriteUndirected(&written, "f.graph", g))
		for _, g := range []*graph.Undirected{g, testkit.Must(format.ReadWeighted(&written, "f"))} {
			if got := fmt.Sprint(g.Weights()); got != want {
				t.Errorf("%q has the weights %s, want %s", text, got, want)
			}
		}
	}
	for text, want := range map[string]string{
		"1 0 10 2\n1 2\n": "f:1: each vertex has 2 weights",
		file("coordinate real general", "2 2 2;1 2 3;2 1 4"): "the entries (1, 2) and (2, 1) are 3 and 4",
		file("coordinate complex general", "2 2 1;1 2 3 4"):  "complex",
	} {
		_, err := format.ReadWeighted(strings.NewReader(text), "f")
		testkit.WantError(t, err, want)
	}
}

// A file of several buffers is read in bulk, and with lone CRs for line ends it is not.
func TestBulkReadingChangesNothing(t *testing.T) {
	rng := harness.NewRand(1, 0)
	for _, kind := range []string{"pattern general", "pattern symmetric", "real skew-symmetric", "integer general"} {
		const entries = 300_000
		lines := []string{"%%MatrixMarket matrix coordinate " + kind, fmt.Sprint("20000 20000 ", entries)}
		for range entries {
			line := fmt.Sprintf(
				[]string{"%d %d", " %d\t%08d", "%d.0 %d"}[rng.IntN(2)+rng.IntN(50_000)/49_999],
				1+rng.IntN(20_000),
				1+rng.IntN(1<<rng.IntN(15)),
			)
			if !strings.HasPrefix(kind, "pattern") {
				line += fmt.Sprint(" ", rng.IntN(5)-2)
			}
			lines = append(lines, line)
		}
		read := func(end string) string {
			m, err := format.ReadMatrix(strings.NewReader(strings.Join(lines, end)), "f")
			if err != nil {
				return err.Error()
			}
			return fmt.Sprint("checksum ", m.Checksum())
		}
		same := func(want string) {
			if plain := read("\r"); !strings.HasPrefix(plain, want) || read("\n") != plain || read("\r\n") != plain {
				t.Errorf("%s: %s, and in bulk %s; want %s", kind, plain, read("\n"), want)
			}
		}
		same("checksum")
		lines = append(lines, lines[2], lines[2], "")
		same("f:300003: more entries")
		lines[290_000] = "20001" + lines[2][strings.IndexAny(lines[2][1:], " \t")+1:]
		same("f:290001: row 20001 is past")
	}
}

func BenchmarkReadBipartite(b *testing.B) {
	var text bytes.Buffer
	written := testkit.Must(generators.BipartiteGNP(1e6, 1e6, 5e-6, harness.NewRand(1, 0)))
	testkit.Must(0, format.WriteBipartite(&text, "f.mtx", written))
	b.SetBytes(int64(text.Len()))
	for b.Loop() {
		testkit.Must(format.ReadBipartite(bytes.NewReader(text.Bytes()), "f"))
	}
}
