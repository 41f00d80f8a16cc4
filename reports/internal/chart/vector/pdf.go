package vector

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"time"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// A pdfCanvas lets gonum/plot draw polygons and text with fpdf. The canvas of gonum/plot itself knows
// only the characters of Windows-1252, embeds the whole font, and writes the time of day into the file.
type pdfCanvas struct {
	doc    *fpdf.Fpdf
	height vg.Length
}

func newPDFCanvas(width, height vg.Length) *pdfCanvas {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width.Points(), Ht: height.Points()}})
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	doc.AddUTF8FontFromBytes("dejavusans", "", bytes.Clone(dejavusans.TTF)) // fpdf writes into the tables of a font.
	doc.AddPage()
	doc.SetFont("dejavusans", "", fontSize.Points())
	doc.SetLineJoinStyle("round")
	return &pdfCanvas{doc, height}
}

func (c *pdfCanvas) finish() ([]byte, error) {
	var file bytes.Buffer
	err := c.doc.Output(&file)
	return file.Bytes(), err
}

// at turns a point into fpdf's coordinates, which go down from the top.
func (c *pdfCanvas) at(p vg.Point) (x, y float64) { return p.X.Points(), (c.height - p.Y).Points() }

func (c *pdfCanvas) SetLineWidth(width vg.Length) { c.doc.SetLineWidth(width.Points()) }

func (c *pdfCanvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	dashes := make([]float64, len(pattern))
	for i, length := range pattern {
		dashes[i] = length.Points()
	}
	c.doc.SetDashPattern(dashes, offset.Points())
}

func (c *pdfCanvas) SetColor(wanted color.Color) {
	own, _ := color.NRGBAModel.Convert(wanted).(color.NRGBA)
	r, g, b := int(own.R), int(own.G), int(own.B)
	c.doc.SetFillColor(r, g, b)
	c.doc.SetDrawColor(r, g, b)
	c.doc.SetTextColor(r, g, b)
	c.doc.SetAlpha(float64(own.A)/255, "Normal")
}

func (c *pdfCanvas) Push() { c.doc.TransformBegin() }
func (c *pdfCanvas) Pop()  { c.doc.TransformEnd() }

func (c *pdfCanvas) Rotate(radians float64) {
	c.doc.TransformRotate(radians*180/math.Pi, 0, c.height.Points())
}

func (c *pdfCanvas) Translate(by vg.Point) { c.doc.TransformTranslate(by.X.Points(), -by.Y.Points()) }

func (c *pdfCanvas) Scale(x, y float64) { c.doc.TransformScale(100*x, 100*y, 0, c.height.Points()) }

func (c *pdfCanvas) Stroke(path vg.Path) { c.drawPath(path, "D") }
func (c *pdfCanvas) Fill(path vg.Path)   { c.drawPath(path, "F") }

func (c *pdfCanvas) drawPath(path vg.Path, style string) {
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			c.doc.MoveTo(c.at(part.Pos))
		case vg.LineComp:
			c.doc.LineTo(c.at(part.Pos))
		case vg.CloseComp:
			c.doc.ClosePath()
		default:
			c.doc.SetErrorf("a figure has a curve, which its canvas cannot draw")
		}
	}
	c.doc.DrawPath(style)
}

func (c *pdfCanvas) FillString(face font.Face, start vg.Point, text string) {
	x, y := c.at(start)
	c.doc.SetFontSize(face.Font.Size.Points())
	c.doc.Text(x, y, text)
}

func (c *pdfCanvas) DrawImage(vg.Rectangle, image.Image) {
	c.doc.SetErrorf("a figure has an image, which its canvas cannot draw")
}
