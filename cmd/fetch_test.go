package cmd

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/matchbench/matchbench/internal/testkit"
)

const identityMatrix = "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n2 2\n"

func gzipped(content []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	testkit.Must(w.Write(content))
	testkit.Must(0, w.Close())
	return out.Bytes()
}

// archive takes names and contents in turn.
func archive(files ...string) []byte {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for file := range slices.Chunk(files, 2) {
		testkit.Must(0, w.WriteHeader(&tar.Header{Name: file[0], Size: int64(len(file[1])), Mode: 0o644}))
		testkit.Must(w.Write([]byte(file[1])))
	}
	testkit.Must(0, w.Close())
	return gzipped(out.Bytes())
}

// A collection serves files, fails the first request for each, and cuts the second short.
type collection struct {
	sync.Mutex
	files  map[string][]byte
	ranges map[string][]string
}

func (c *collection) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c.Lock()
	defer c.Unlock()
	content, ok := c.files[r.URL.Path]
	if r.Method == http.MethodGet {
		c.ranges[r.URL.Path] = append(c.ranges[r.URL.Path], r.Header.Get("Range"))
	}
	w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256(content)))
	switch requests := len(c.ranges[r.URL.Path]); {
	case !ok:
		http.NotFound(w, r)
	case r.Method == http.MethodGet && requests == 1:
		w.WriteHeader(http.StatusServiceUnavailable)
	case r.Method == http.MethodGet && requests == 2:
		w.Header().Set("Content-Length", fmt.Sprint(len(content)))
		_, _ = w.Write(content[:20])
	default:
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
	}
}

func TestFetch(t *testing.T) {
	t.Parallel()
	index := "6\n31-Oct-2023 18:12:37\n"
	for i, name := range []string{"small", "large", "evil", "cut", "gone", "other"} {
		index += fmt.Sprintf("G,%s,%d,2,2,1,0,0,1,1,0.5,a kind,2\n", name, 2+i)
	}
	c := &collection{ranges: map[string][]string{}, files: map[string][]byte{
		"/files/ssstats.csv":        []byte(index),
		"/MM/G/small.tar.gz":        archive("small/small_b.mtx", "not this one", "small/small.mtx", identityMatrix),
		"/MM/G/evil.tar.gz":         archive("evil/evil.mtx", identityMatrix, "../../outside", "x"),
		"/MM/G/cut.tar.gz":          archive("cut/cut.mtx", identityMatrix)[:100],
		"/uber-pickups/uber.tns.gz": gzipped([]byte("1 1 1 1\n")),
	}}
	server := httptest.NewServer(c)
	defer server.Close()
	b := newBench(t)
	fetch := func(args ...string) (string, error) {
		mirrors := fmt.Sprintf("suitesparse=%s,frostt=%[1]s,echarts=%[1]s/files/ssstats.csv", server.URL)
		command := b.command("matchbench", append([]string{"fetch", "--data", "data", "--mirror", mirrors}, args...)...)
		command.Env = append(slices.Clip(b.env), "XDG_CACHE_HOME="+b.path("cache"), "HOME="+b.dir)
		out, err := command.CombinedOutput()
		return string(out), err
	}
	want := func(succeeds bool, args string, parts ...string) {
		t.Helper()
		out, err := fetch(strings.Fields(args)...)
		if (err == nil) != succeeds || slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(out, part) }) {
			t.Fatalf("fetch %s: %v, want %q in:\n%s", args, err, parts, out)
		}
	}
	b.write("s.yaml", `{version: 1, problem: bipartite, pipelines: {auto: auto},
  instances: [{dataset: "suitesparse:*/*", fetch: rows == cols}, {dataset: "suitesparse:G/*", stand-in: true}]}`)

	want(true, "s.yaml frostt:uber --dry-run", " B  suitesparse:G/small", "2 datasets to fetch")
	if _, err := os.Stat(b.path("data")); err == nil {
		t.Error("a dry run has made the folder")
	}
	want(true, "s.yaml frostt:uber", "G/small: fetched")
	want(true, "s.yaml frostt:uber", "0 datasets to fetch")
	c.Lock()
	if got := c.ranges["/MM/G/small.tar.gz"]; !slices.Equal(got, []string{"", "", "bytes=20-"}) {
		t.Errorf("the requests have the ranges %q", got)
	}
	c.files["/MM/G/small.tar.gz"] = archive("small/small.mtx", identityMatrix+"% changed\n")
	c.Unlock()
	sums := string(testkit.Must(os.ReadFile(b.path("data/SHA256SUMS"))))
	if !strings.Contains(sums, fmt.Sprintf("%x  suitesparse/G/small.mtx\n", sha256.Sum256([]byte(identityMatrix)))) {
		t.Errorf("the checksums are %s", sums)
	}
	if b.run("matchbench", "run", "s.yaml", "--data", "data", "--db", "s.db"); b.runs("s.db")[0].Objective != 2 {
		t.Error("the fetched matrix is not solved")
	}

	testkit.Must(0, os.Remove(b.path("data/suitesparse/G/small.mtx")))
	want(false, "suitesparse:G/evil suitesparse:G/cut suitesparse:G/gone suitesparse:G/smal suitesparse:G/small",
		"leaves its folder", "G/cut.mtx: the download is damaged", "404 Not Found", `did you mean "G/small"`, "its SHA-256 is")
	left := slices.Concat(
		testkit.Must(filepath.Glob(b.path("data/suitesparse/G/*"))),
		testkit.Must(filepath.Glob(b.path("data/.downloads/*@*"))),
	)
	if left != nil {
		t.Errorf("bad downloads have left %v", left)
	}
	want(false, "--assets", "another digest")
}

func TestRunningFetchesUpToASize(t *testing.T) {
	t.Parallel()
	// Random digits do not compress to less than 0.4 bytes each.
	padded := func(name string, digits int) []byte {
		rng := rand.New(rand.NewPCG(1, 2))
		comment := make([]byte, digits)
		for i := range comment {
			comment[i] = '0' + byte(rng.IntN(10))
		}
		return archive(name+"/"+name+".mtx", identityMatrix+"%"+string(comment)+"\n")
	}
	files := map[string][]byte{
		"HB/bcsstk01": padded("bcsstk01", 0), "HB/will57": padded("will57", 10_000), "HB/dwt_59": padded("dwt_59", 40_000),
		"G/a": padded("a", 0), "G/b": padded("b", 40_000),
	}
	mux, index := http.NewServeMux(), fmt.Sprintln(len(files))+"a date\n"
	for name, content := range files {
		index += strings.Replace(name, "/", ",", 1) + ",2,2,2,1,0,0,1,1,0.5\n"
		mux.HandleFunc("/MM/"+name+".tar.gz", func(w http.ResponseWriter, r *http.Request) {
			http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
		})
	}
	mux.HandleFunc("/files/ssstats.csv", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, index) })
	server := httptest.NewServer(mux)
	defer server.Close()
	b := newBench(t)
	b.write("s.yaml", `{version: 1, problem: bipartite, pipelines: {auto: auto}, instances: [{dataset: "suitesparse:G/*"}]}`)
	want := func(args, wanted string) {
		t.Helper()
		b.run("matchbench", append(strings.Fields(args), "--data", "data", "--db", "s.db", "--mirror", "suitesparse="+server.URL)...)
		var ran []string
		for _, r := range b.runs("s.db") {
			if name, ok := strings.CutPrefix(r.Instance, "suitesparse:"); ok {
				ran = append(ran, name)
			}
		}
		slices.Sort(ran)
		if got := strings.Join(slices.Compact(ran), " "); got != wanted {
			t.Fatalf("after %s, there are runs on %q, want %q", args, got, wanted)
		}
	}
	// The mirror lacks three of the table's matrices, and those stop nothing.
	want("reproduce panagiotas/table-5.1 --fetch=10kB", "HB/bcsstk01 HB/will57")
	want("run s.yaml", "HB/bcsstk01 HB/will57")
	want("run s.yaml --fetch=10kB", "HB/bcsstk01 HB/will57") // One of the pattern's two would fit.
	want("run s.yaml --fetch", "G/a G/b HB/bcsstk01 HB/will57")
	want("reproduce panagiotas/table-5.1 --fetch", "G/a G/b HB/bcsstk01 HB/dwt_59 HB/will57")
}
