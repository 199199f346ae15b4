package chart

import (
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"
)

func TestAxesEndOnARoundValueAboveTheHighest(t *testing.T) {
	for _, c := range []struct {
		unit    Unit
		highest float64
		want    string
	}{
		{Count, 0, "1"}, {Count, 3, "3"}, {Count, 48210, "60,000"}, {Bytes, 3.2 * (1 << 30), "4.0 GiB"}, {Bytes, 70 << 10, "80 KiB"},
		{Seconds, 0.13, "150ms"}, {Rate, 0.7, "0.8"},
	} {
		y := c.unit.axis(c.highest)
		if got := c.unit.Format(y.value(y.steps)); got != c.want {
			t.Errorf("the axis for %v ends at %s, want %s", c.highest, got, c.want)
		}
	}
}

func TestChartsShowEachValueDrawnOnHoverAndInATable(t *testing.T) {
	noon := time.Date(2030, 1, 1, 12, 0, 0, 0, time.UTC)
	c := Chart{Title: "Changes", Times: []time.Time{noon, noon.Add(time.Hour)}, Series: []Series{
		{"New", Teal, []float64{1000, 0}}, {"<Gone>", Amber, []float64{3000, 0}},
	}}
	const hover, cell = "1 Jan, 12:00 UTC\nNew: 1,000\n&lt;Gone&gt;: 3,000</title>", `<td class="figure">3,000</td>`
	for _, drawn := range []struct {
		chart templ.Component
		wants []string
	}{
		{Bars(c), []string{hover, cell, `y="75.00%" height="25.00%"`, `y="0.00%" height="75.00%"`}},
		{Lines(c), []string{hover, cell, `points="25.00,0.00 75.00,100.00"`}},
		{Lines(Chart{Title: "No data", Series: []Series{{Name: "New"}}}), []string{"No data"}},
	} {
		var page strings.Builder
		if err := drawn.chart.Render(t.Context(), &page); err != nil || strings.Contains(page.String(), "style=") {
			t.Fatalf("error %v, or a style that the page's policy forbids, in %s", err, &page)
		}
		for _, want := range drawn.wants {
			if !strings.Contains(page.String(), want) {
				t.Errorf("no %q in %s", want, &page)
			}
		}
	}
}
