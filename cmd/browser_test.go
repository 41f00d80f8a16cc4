package cmd

import (
	"context"
	"errors"
	"fmt"
	"html"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/matchbench/matchbench/internal/testkit"
	"github.com/matchbench/matchbench/reports"
)

// ownSuite has no tables, a pipeline that never finishes, and names that are markup, formulas and shell code.
const ownSuite = `version: 1
title: </title><script>window.pwned = 1</script>
problem: bipartite
instances:
  - {generator: gnp, with: {n: [9, 300], degree: 2}, samples: 2, shuffle: true, draw: true}
  - {file: "it's $(x).csv", shuffle: true}
commands: {nothing: {run: ["true"]}}
pipelines:
  "<img src=x onerror=window.pwned=1>": [karp-sipser: {rules: 1}]
  "=1+1 {a} \\end{x}": [greedy]
  warm: [nothing, scale, one-sided]
  late: [anytime]
limits: {pipelines: {late: {time: 20ms}}}
`

func (b *bench) ownReport() string {
	b.write("own.yaml", ownSuite)
	b.write("it's $(x).csv", "a,x\nb,x\nb,y\n")
	b.run("matchbench", "run", "own.yaml", "--out", "report")
	return b.path("report")
}

func TestEachListedCommandRepeatsItsRun(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	page := string(testkit.Must(os.ReadFile(filepath.Join(b.ownReport(), "own-runs.html"))))
	rows := regexp.MustCompile(`<td>(\d+)</td><td>[^<]*</td><td class="command"><code>(.*)</code>`).FindAllStringSubmatch(page, -1)
	if len(rows) != 20 {
		t.Fatalf("%d runs are listed", len(rows))
	}
	for _, row := range rows {
		if out := b.run("sh", "-c", html.UnescapeString(row[2])); !strings.Contains(out, "objective  "+row[1]+"\n") {
			t.Errorf("%s\ngives %s, want %s", row[2], out, row[1])
		}
	}
}

// inspect returns what is wrong with a page.
const inspect = `(() => {
  const faults = [];
  if (window.pwned) faults.push("a name ran as code");
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is wider than the screen");
  document.querySelectorAll(".chart").forEach((element, i) => {
    const chart = echarts.getInstanceByDom(element), series = chart?.getOption().series ?? [];
    if (!series.some((s) => s.data.length > 0) || !element.querySelector("svg path") || element.innerHTML.includes("NaN")) {
      faults.push("chart " + i + " is empty");
    }
    chart.dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 0 });
  });
  if (document.querySelector("img")) faults.push("a name became markup");
  return faults;
})()`

// TestEveryPageInABrowser also opens the report that MATCHBENCH_REPORT names.
func TestEveryPageInABrowser(t *testing.T) {
	chromium, err := exec.LookPath("chromium")
	_, script := os.Stat(filepath.Join(cacheDir(), reports.ScriptName))
	testkit.Require(t, errors.Join(err, script))
	dir := os.Getenv("MATCHBENCH_REPORT")
	if dir == "" {
		b := newBench(t)
		b.paperReport()
		dir = b.ownReport()
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	ctx, cancel = chromedp.NewExecAllocator(
		ctx,
		append(
			chromedp.DefaultExecAllocatorOptions[:],
			chromedp.ExecPath(chromium),
			chromedp.NoSandbox,
			chromedp.WSURLReadTimeout(
				time.Minute,
			),
			chromedp.Flag("no-proxy-server", true),
			chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
		)...)
	defer cancel()
	ctx, cancel = chromedp.NewContext(ctx)
	defer cancel()
	var mu sync.Mutex
	var faults []string
	testkit.Must(0, chromedp.Listen(ctx, func(event any) {
		mu.Lock()
		defer mu.Unlock()
		switch e := event.(type) {
		case *runtime.EventExceptionThrown:
			faults = append(faults, e.ExceptionDetails.Text)
		case *runtime.EventConsoleAPICalled:
			faults = append(faults, fmt.Sprintf("console.%s", e.Type))
		case *log.EventEntryAdded:
			faults = append(faults, e.Entry.Text)
		case *network.EventRequestWillBeSent:
			if strings.HasPrefix(e.Request.URL, "http") {
				faults = append(faults, "a request for "+e.Request.URL)
			}
		}
	}))
	// The listener must be seen to work, or a silent console would prove nothing.
	testkit.Must(chromedp.Run(ctx, chromedp.Evaluate[bool](`console.error("a trial") || true`)))
	heard := func() (all []string) {
		mu.Lock()
		defer mu.Unlock()
		all, faults = faults, nil
		return all
	}
	for heard() == nil {
		testkit.Must(0, ctx.Err())
		time.Sleep(10 * time.Millisecond)
	}
	pages := testkit.Must(filepath.Glob(filepath.Join(dir, "*.html")))
	if len(pages) < 3 {
		t.Fatalf("%s has the pages %v", dir, pages)
	}
	for _, page := range pages {
		testkit.Must(
			0,
			chromedp.Do(ctx, chromedp.EmulateViewport(390, 800), chromedp.Navigate((&url.URL{Scheme: "file", Path: page}).String())),
		)
		seen, err := chromedp.Run(ctx, chromedp.Evaluate[[]string](inspect))
		for _, link := range regexp.MustCompile(`href="([^"#:]+)["#]`).FindAllSubmatch(testkit.Must(os.ReadFile(page)), -1) {
			if _, err := os.Stat(filepath.Join(dir, string(link[1]))); err != nil {
				seen = append(seen, err.Error())
			}
		}
		if seen = append(seen, heard()...); err != nil || len(seen) > 0 {
			t.Errorf("%s: %v, %q", filepath.Base(page), err, seen)
		}
	}
}
