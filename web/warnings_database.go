package web

import (
	"fmt"
	"time"
)

func (h Health) commitWarning() []warning {
	if h.Stuck.Count == 0 {
		return nil
	}
	advice := "Files can still be read. Check the database's disk and its log."
	if h.Stuck.OnStandby {
		advice = "The database is waiting for its synchronous standby. Files can still be read. " +
			"Bring the standby back, or take it out of synchronous_standby_names."
	}
	title := fmt.Sprintf("Writes are stuck: a commit has waited for %s.", h.Stuck.Longest.Round(time.Second))
	return []warning{{id: "commits", title: title, advice: advice}}
}
