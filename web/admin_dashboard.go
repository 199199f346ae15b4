package web

import (
	"fmt"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/reaper"
	"cairn/storage/stats"
	"cairn/storage/typed"
	"cairn/storage/worker"
)

// The dashboard's addresses.
const (
	OverviewPath   = "/admin/overview"
	ReaperPath     = "/admin/reaper"
	previewPath    = ReaperPath + "/preview"
	passesPath     = OverviewPath + "/passes"
	protectionPath = OverviewPath + "/protection"
	orderPath      = "/admin/workers"
)

// Health is what the dashboard's pages share: the site now, and its last hour by the minute.
type Health struct {
	stats.Overview
	Disk      stats.Space
	Erasure   storage.ErasureStatus
	HourLoads []stats.Load
	HourTrend []stats.Period
	Sites     []storage.SiteStatus
	// Range is how far back the page's charts go.
	Range ChartRange
}

// recentMinutes is how many minutes the current request figures cover.
const recentMinutes = 5

// recent adds up the last minutes.
func (h Health) recent() (sum stats.Load) {
	for _, load := range h.HourLoads[max(len(h.HourLoads)-recentMinutes, 0):] {
		sum.Length += load.Length
		sum.S3 = sum.S3.Plus(load.S3)
		sum.Console = sum.Console.Plus(load.Console)
	}
	return sum
}

func (h Health) reaper() worker.Status {
	status, _ := h.Worker(reaper.Name)
	return status
}

// refreshSeconds returns the seconds between updates of a page. They are fewer while the worker has progress to
// watch.
func refreshSeconds(status worker.Status) int {
	if !status.Paused && (status.Requested || status.Current != nil) || status.Running {
		return 1
	}
	return 3
}

func workerState(status worker.Status) (Tone, string) {
	switch {
	case status.Paused && status.Running && status.Current.Trigger != worker.OnCommand:
		return Caution, "Pausing"
	case status.Running:
		return Good, "Running"
	case status.Paused:
		return Caution, "Paused"
	case status.Overdue:
		return Caution, "Overdue"
	case status.Requested || status.Current != nil:
		return Good, "Starting"
	case status.Failing():
		return Caution, "Failing"
	default:
		return Plain, "Idle"
	}
}

func workerURL(name string) string { return passesPath + "?worker=" + name }

var triggerLabels = map[worker.Trigger]string{
	worker.OnTimer: "Timer", worker.OnBacklog: "Backlog", worker.OnRequest: "Console", worker.OnCommand: "Command line",
}

// passResult writes "12 blobs (3.4 MiB)".
func passResult(pass worker.Pass, unit string) string {
	if pass.Bytes > 0 {
		return Count(pass.Items, unit) + " (" + Size(pass.Bytes) + ")"
	}
	return Count(pass.Items, unit)
}

func passLength(pass worker.Pass) string {
	if pass.Finished == nil {
		return "Unfinished"
	}
	length := pass.Finished.Sub(pass.Started)
	if length < time.Second {
		return max(length.Round(time.Millisecond), time.Millisecond).String()
	}
	return length.Round(time.Second / 10).String()
}

// timeUntil rounds to the nearest unit, so that a week less a minute is "in 7 days".
func timeUntil(t time.Time) string {
	left := time.Until(t)
	if left < time.Second {
		return "now"
	}
	unit := time.Second
	for _, larger := range []time.Duration{time.Minute, time.Hour, expiry.Day} {
		if left.Round(unit) >= larger {
			unit = larger
		}
	}
	return "in " + typed.Period(left.Round(unit))
}

func percentOf(part, total int64) string {
	share := 100 * float64(part) / float64(max(total, 1))
	if share > 0 && share < 0.1 {
		return "under 0.1%"
	}
	return fmt.Sprintf("%s%%", humanize.FtoaWithDigits(share, 1))
}

// reapingSummary writes "During writes and in the background, after 1 hour".
func reapingSummary(policy history.Reaping) string {
	var text string
	switch {
	case policy.InBand && policy.Background:
		text = "During writes and in the background"
	case policy.InBand:
		text = "During writes only"
	case policy.Background:
		text = "In the background only"
	default:
		return "Never"
	}
	if policy.MinAge > 0 {
		text += ", after " + exactDuration(policy.MinAge)
	}
	if policy.Keep > 0 {
		text += fmt.Sprintf(", keeping %d for each file", policy.Keep)
	}
	return text
}
