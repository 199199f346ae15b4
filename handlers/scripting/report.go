package scripting

import (
	"cmp"
	"time"

	"cairn/storage/recovery"
)

// Report is a job as scripts see it. Unlike the stored job, it is a stable format.
type Report struct {
	Job   string         `json:"job"`
	State recovery.State `json:"state"`
	Error string         `json:"error,omitempty"`
	recovery.Spec
	// Zone is the one in which the times are written.
	Zone string `json:"zone"`

	// Changed and Skipped are the planned numbers until the job has been started.
	Changed int64 `json:"changed"`
	Skipped int64 `json:"skipped"`
	Lost    int64 `json:"lost"`
	Public  int64 `json:"public"`
	// Remaining counts the files that the run has not reached.
	Remaining int64                               `json:"remaining"`
	Plan      map[recovery.Outcome]recovery.Tally `json:"plan"`
	Warnings  []string                            `json:"warnings"`

	User     string    `json:"user"`
	Created  time.Time `json:"created"`
	Started  time.Time `json:"started,omitzero"`
	Finished time.Time `json:"finished,omitzero"`
	Undoable bool      `json:"undoable"`
	UndoneBy string    `json:"undone_by,omitempty"`
}

// NewReport returns a job's report, with its times in the given zone.
func NewReport(job *recovery.Job, zone *time.Location) Report {
	r := Report{
		Job: job.ID, State: job.State, Error: job.Error, Spec: job.Spec, Zone: zone.String(),
		Changed: job.Changed.Files, Skipped: job.Skipped().Files, Lost: job.Plan[recovery.Lost].Files, Public: job.Plan[recovery.Public].Files,
		Remaining: job.Work.Files - job.Progress(), Plan: job.Plan, Warnings: warnings(job),
		User: job.Actor.Name, Created: job.Created, Started: job.Started, Finished: job.Finished, Undoable: job.Undoable(), UndoneBy: job.UndoneBy,
	}
	if job.State == recovery.Planned {
		r.Changed = job.Work.Files
	}
	if zone == time.Local {
		r.Zone, _ = cmp.Or(job.To, job.Since, job.Created).In(zone).Zone()
	}
	for _, t := range []*time.Time{&r.Since, &r.Until, &r.To, &r.Created, &r.Started, &r.Finished} {
		*t = t.In(zone)
	}
	return r
}

func warnings(job *recovery.Job) []string {
	found := []string{}
	warn := func(applies bool, text string) {
		if applies {
			found = append(found, text)
		}
	}
	warn(job.Plan[recovery.Lost].Files > 0, "Some files cannot be recovered: the versions needed were purged, or have expired.")
	warn(job.Plan[recovery.Public].Files > 0, "Some files become public: anyone can open them.")
	warn(job.Destroys(), "Some content is destroyed for good.")
	warn(job.Unrecorded, "The bucket's record does not go back that far, so files may be missing without being listed as lost.")
	planned := job.State != recovery.Planning && job.State != recovery.Failed
	warn(planned && job.Work.Files == 0, "Nothing to change was found. If you expected something, check the folder, the times and the person.")
	return found
}
