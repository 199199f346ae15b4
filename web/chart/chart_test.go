package chart

import (
	"fmt"
	"slices"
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
		{Name: "New", Colour: Teal, Values: []float64{1000, 0}}, {Name: "<Gone>", Colour: Amber, Values: []float64{3000, 0}},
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

func TestTicksStandAtRoundTimes(t *testing.T) {
	for _, c := range []struct {
		first string
		step  time.Duration
		count int
		days  bool
		want  []string
	}{
		{"2030-01-01 23:37", time.Minute, 60, false, []string{"23:40@5", "23:50@22", "2 Jan@38", "00:10@55", "00:20@72", "00:30@88"}},
		{"2030-01-01 10:00", 30 * time.Minute, 48, false, []string{"12:00@8", "16:00@25", "20:00@42", "2 Jan@58", "04:00@75", "08:00@92"}},
		{"2030-01-01 00:00", 24 * time.Hour, 25, true, []string{"7 Jan@26", "14 Jan@54", "21 Jan@82"}}, // These are Mondays.
	} {
		first, err := time.Parse("2006-01-02 15:04", c.first)
		if err != nil {
			t.Fatal(err)
		}
		drawn := Chart{Days: c.days}
		for i := range c.count {
			drawn.Times = append(drawn.Times, first.Add(time.Duration(i)*c.step))
		}
		var got []string
		for _, tick := range drawn.ticks() {
			got = append(got, fmt.Sprintf("%s@%.0f", tick.label, tick.left))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("from %s the ticks are %q, want %q", c.first, got, c.want)
		}
	}
}

func TestBarsBesideEachOtherAreNotAddedUp(t *testing.T) {
	c := Chart{Times: make([]time.Time, 1), Series: []Series{{Values: []float64{4}}, {Values: []float64{1}, Beside: true}, {Values: []float64{2}}}}
	want := []bar{{left: 12, width: 38, top: 0, height: 100}, {left: 50, width: 38, top: 75, height: 25}, {left: 50, width: 38, top: 25, height: 50}}
	if got := c.bars(0, c.barAxis()); !slices.Equal(got, want) {
		t.Errorf("the bars are %v, want %v", got, want)
	}
}
