package web

import (
	"strings"
	"testing"
	"time"

	"cairn/storage/history"
	"cairn/storage/stats"
	"cairn/storage/worker"
)

func withBacklog(h *Health, markers int64) {
	h.Usage.Markers = markers
	h.Backlogs = make([]stats.BucketBacklog, 1)
	h.Backlogs[0].Usage = h.Usage
}

func TestWarningsNameTheTroubleAndNothingElse(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*Health)
		want   string
	}{
		"all is well":   {func(*Health) {}, ""},
		"a full disk":   {func(h *Health) { h.Disk.Free = 9 << 30 }, "9.0 GiB of 100 GiB is free"},
		"no disk":       {func(h *Health) { h.Disk = stats.Space{} }, "is mounted"},
		"a few errors":  {func(h *Health) { h.HourLoads[59].S3.Failed = 9 }, ""},
		"old errors":    {func(h *Health) { h.HourLoads[54].S3.Failed = 500 }, ""},
		"many errors":   {func(h *Health) { h.HourLoads[55].S3.Failed, h.HourLoads[59].Console.Failed = 6, 6 }, "12 requests failed"},
		"a late worker": {func(h *Health) { h.Workers[0].Overdue = true }, "Worker overdue: Reaper"},
		"a failed pass": {func(h *Health) { h.Workers[0].Last = &worker.Pass{Error: "no room", Finished: new(time.Now())} }, "cause: no room"},
		"a backlog":     {func(h *Health) { withBacklog(h, 30_000) }, "from 0 to 30,000 markers in an hour. Run a pass"},
		"young markers": {func(h *Health) { withBacklog(h, 30_000); h.Waiting = 29_000 }, ""},
		"a falling one": {func(h *Health) { withBacklog(h, 30_000); h.HourTrend[55].Backlog = 90_000 }, ""},
		"reaping is off": {func(h *Health) {
			withBacklog(h, 30_000)
			h.Backlogs[0].Reaping = &history.Reaping{}
		}, "switch it on"},
	} {
		h := Health{Disk: stats.Space{Size: 100 << 30, Free: 11 << 30}, HourLoads: make([]stats.Load, 60), HourTrend: make([]stats.Period, 60)}
		h.Workers = []worker.Status{{Worker: worker.Worker{Name: "reaper", Title: "Reaper"}}}
		test.change(&h)
		var said string
		for _, w := range h.warnings() {
			said += w.title + " " + w.advice
		}
		if (said == "") != (test.want == "") || !strings.Contains(said, test.want) {
			t.Errorf("%s: warned %q, want %q", name, said, test.want)
		}
	}
}
