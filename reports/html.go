package reports

import (
	"embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/matchbench/matchbench/internal/atomicfile"
)

//go:embed web
var web embed.FS

var templates = template.Must(template.New("").Funcs(template.FuncMap{
	"paragraphs": func(text string) []string { return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' }) },
	"symbol": func(v verdict) string {
		return map[verdict]string{matches: "✓", holds: "✓", differs: "✗", fails: "✗", notComparable: "◇", notRun: "○"}[v]
	},
}).ParseFS(web, "web/*.html"))

// WriteHTML writes index.html and a page for each suite into dir. It copies
// ECharts from the file script, if that is the pinned version, and then reports
// that the charts draw without a network. Otherwise the pages link a public copy.
func (r *Report) WriteHTML(dir, script string) (offline bool, err error) {
	files := map[string][]byte{}
	for _, name := range []string{"report.css", "report.js", "runs.js"} {
		if files[name], err = web.ReadFile("web/" + name); err != nil {
			return false, err
		}
	}
	for _, path := range []string{script, filepath.Join(dir, "assets", ScriptName)} {
		if content, _ := os.ReadFile(path); isScript(content) {
			files[ScriptName], offline = content, true
		}
	}
	for name, content := range files {
		if err := atomicfile.WriteBytes(filepath.Join(dir, "assets", name), content); err != nil {
			return false, err
		}
	}
	render := func(file, name string, view htmlView) error {
		return atomicfile.Write(filepath.Join(dir, file), func(w io.Writer) error { return templates.ExecuteTemplate(w, name, view) })
	}
	r.nameFiles()
	view := htmlView{Script: scriptURL, Integrity: scriptIntegrity}
	if offline {
		view = htmlView{Script: "assets/" + ScriptName}
	}
	for _, p := range r.pages {
		view.Page = p
		if err := errors.Join(render(p.File, "page.html", view), render(p.RunsFile, "runs.html", view), p.writeDownloads(dir)); err != nil {
			return false, err
		}
	}
	return offline, render("index.html", "index.html", htmlView{Groups: r.groups(), All: r.pages})
}

func (p *page) writeDownloads(dir string) (err error) {
	write := func(file string, csv, latex sheet) {
		for format, s := range map[string]sheet{"csv": csv, "latex": latex} {
			path := filepath.Join(dir, file+map[string]string{"csv": ".csv", "latex": ".tex"}[format])
			err = errors.Join(err, atomicfile.Write(path, func(w io.Writer) error { return export[entry](w, format, nil, s) }))
		}
	}
	for _, t := range p.Tables {
		write(t.File, cellSheet(t.exportedCells()), t.sheet())
	}
	if p.Overview != nil {
		write(p.SummaryFile, p.Overview.summary(), p.Overview.summary())
	}
	return err
}

type htmlView struct {
	Page              *page
	Script, Integrity string
	Groups            []group
	All               group
}

var unsafeInFileName = regexp.MustCompile(`[^a-z0-9._]+`)

// nameFiles gives each page and download a name that is safe, and distinct even where case is ignored.
func (r *Report) nameFiles() {
	taken := map[string]bool{"index": true, "": true, "tables/": true}
	unique := func(folder, name string) string {
		base := folder + strings.Trim(unsafeInFileName.ReplaceAllString(strings.ToLower(name), "-"), "-.")
		name = base
		for n := 2; taken[name]; n++ {
			name = fmt.Sprintf("%s_%d", base, n)
		}
		taken[name] = true
		return name
	}
	for _, p := range r.pages {
		p.File = unique("", p.Suite) + ".html"
	}
	for _, p := range r.pages {
		p.RunsFile, p.SummaryFile = unique("", p.Suite+"-runs")+".html", unique("tables/", p.Suite+"-summary")
		for _, t := range p.Tables {
			t.File, t.RunsFile = unique("tables/", t.Name), p.RunsFile
		}
	}
}

// Finished counts the runs that have ended.
func (p *page) Finished() int {
	finished := 0
	for _, count := range p.Statuses {
		finished += count
	}
	return finished
}
