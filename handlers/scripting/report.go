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

	// ReinstatedVersions and ReinstatedBytes count the soft-deleted versions that the plan puts back.
	ReinstatedVersions int64 `json:"reinstated_versions"`
	ReinstatedBytes    int64 `json:"reinstated_bytes"`
	// MoreRecoverable is true if the job would have found more with soft_deleted.
	MoreRecoverable bool `json:"more_recoverable"`
	// KeptForSeconds is how long any content that the job removes can be brought back.
	KeptForSeconds int64 `json:"kept_for_seconds"`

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
		ReinstatedVersions: job.Reinstates.Files, ReinstatedBytes: job.Reinstates.Bytes,
		MoreRecoverable: job.MoreRecoverable, KeptForSeconds: int64(job.KeptFor / time.Second),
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
