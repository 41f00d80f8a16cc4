// Package site writes a report's folder: its pages, and each table and figure as files for a paper.
package site

import (
	"bytes"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/reports/internal/analysis"
	"github.com/matchbench/matchbench/reports/internal/sheet"
)

//go:embed web
var web embed.FS

// A Site has the views of some pages, and knows how to make the files that they link.
type Site struct {
	all   analysis.Group
	pages []*page
	files map[string]func() ([]byte, error)
	taken map[string]bool
}

// A Script is ECharts. Without its Content, the pages link the public copy at URL.
type Script struct {
	Name, URL, Integrity string
	Content              []byte
}

// New names the files of some pages. It writes nothing yet.
func New(pages analysis.Group) *Site {
	s := &Site{all: pages, files: map[string]func() ([]byte, error){}}
	s.taken = map[string]bool{"index": true, "": true, "tables/": true, "figures/": true}
	for _, p := range pages {
		s.pages = append(s.pages, &page{Page: p, File: s.unique("", p.Suite) + ".html"})
	}
	for _, p := range s.pages {
		s.fill(p)
	}
	return s
}

var unsafeInFileName = regexp.MustCompile(`[^a-z0-9._]+`)

// unique returns a name for a file that is safe, and distinct even where case is ignored.
func (s *Site) unique(folder, name string) string {
	const longest = 150
	base := unsafeInFileName.ReplaceAllString(strings.ToLower(name), "-")
	base = folder + strings.Trim(base[:min(len(base), longest)], "-.")
	name = base
	for n := 2; s.taken[name]; n++ {
		name = fmt.Sprintf("%s_%d", base, n)
	}
	s.taken[name] = true
	return name
}

// Tables returns the tables of all the pages, with the labels that their files have.
func (s *Site) Tables() (sheets []sheet.Sheet) {
	for _, p := range s.pages {
		for _, t := range p.Tables {
			sheets = append(sheets, t.Sheet)
		}
	}
	return sheets
}

// Write leaves a file that has not changed untouched, so that make does nothing for it.
func (s *Site) Write(dir string, script Script) error {
	for _, name := range []string{"report.css", "report.js", "runs.js"} {
		s.files["assets/"+name] = func() ([]byte, error) { return web.ReadFile("web/" + name) }
	}
	if script.Content != nil {
		script.URL, script.Integrity = "assets/"+script.Name, ""
		s.files[script.URL] = func() ([]byte, error) { return script.Content, nil }
	}
	templates := s.templates(false)
	addPage := func(file, name string, v view) {
		s.files[file] = func() ([]byte, error) {
			var content bytes.Buffer
			err := templates.ExecuteTemplate(&content, name, v)
			return content.Bytes(), err
		}
	}
	addPage("index.html", "index.html", view{All: s.all})
	for _, p := range s.pages {
		addPage(p.File, "page.html", view{Page: p, Script: script})
		addPage(p.RunsFile, "runs.html", view{Page: p})
	}
	var writers errgroup.Group
	writers.SetLimit(runtime.GOMAXPROCS(0))
	for name, contentOf := range s.files {
		writers.Go(func() error { return update(filepath.Join(dir, name), contentOf) })
	}
	return writers.Wait()
}

func update(path string, contentOf func() ([]byte, error)) error {
	content, err := contentOf()
	if err != nil {
		return fmt.Errorf("cannot make %s: %w", path, err)
	}
	before, err := os.ReadFile(path)
	if err == nil && slices.Equal(before, content) {
		return nil
	}
	return atomicfile.WriteBytes(path, content)
}

// WriteSingle writes the first page with all that it links inside it.
func (s *Site) WriteSingle(w io.Writer) error {
	return s.templates(true).ExecuteTemplate(w, "page.html", view{Page: s.pages[0]})
}

// A view is what a template gets.
type view struct {
	Page   *page
	Script Script
	All    analysis.Group
}

func (s *Site) templates(isSingle bool) *template.Template {
	link := func(file string) (template.URL, error) { return template.URL(file), nil } // Its name is safe.
	if isSingle {
		link = s.dataURL
	}
	return template.Must(template.New("").Funcs(template.FuncMap{
		"single":     func() bool { return isSingle },
		"link":       link,
		"base":       path.Base,
		"styleSheet": styleSheet,
		"fileOf":     func(p *analysis.Page) string { return s.pages[slices.Index(s.all, p)].File },
		"tilesOf":    s.tilesOf,
		"paragraphs": func(text string) []string { return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' }) },
		"symbol":     func(v analysis.Verdict) string { return symbols[v] },
	}).ParseFS(web, "web/*.html"))
}

func styleSheet() (template.CSS, error) {
	content, err := web.ReadFile("web/report.css")
	return template.CSS(content), err
}

func (s *Site) dataURL(file string) (template.URL, error) {
	types := map[string]string{".svg": "image/svg+xml", ".pdf": "application/pdf", ".csv": "text/csv", ".tex": "text/plain"}
	content, err := s.files[file]()
	return template.URL("data:" + types[path.Ext(file)] + ";base64," + base64.StdEncoding.EncodeToString(content)), err
}
