package web

import (
	"cmp"
	"path"
	"slices"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/expiry"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

// Job is a job's page: its preview, then its progress, then its report.
type Job struct {
	*recovery.Job
	In   storage.BucketUsage
	Form Form
	// Filter is the outcome or the warning that Items are narrowed to.
	Filter recovery.Outcome
	Items  paging.Page[recovery.Item]
	// WorkingKey is the access key whose changes the job undoes, if that key still works and could make more.
	WorkingKey *accounts.AccessKey
	// SeesSoftDeleted is true if the viewer manages the bucket.
	SeesSoftDeleted bool
	// Back is the page that the preview was asked for on, if that is known.
	Back string
}

// JobURL returns the address of a job's page, or of one of its actions.
func JobURL(job *recovery.Job, action string, query ...string) string {
	return BucketURL(job.Bucket, path.Join("job", action), append(query, "job", job.ID)...)
}

// AsksToPublish reports whether the user must tick a box to start a job, because it makes files public.
func AsksToPublish(job *recovery.Job) bool {
	return job.State == recovery.Planned && job.Plan[recovery.Public].Files > 0
}

// MayKeepPrivate reports whether the actor could run a recovery so that the files which were public come back private.
func MayKeepPrivate(actor access.Actor, bucket *storage.Bucket, job *recovery.Job) bool {
	if !job.Kind.Recovers() || job.Private || storage.OpensFilesToEveryone(bucket) {
		return false
	}
	return storage.May(actor, access.PutObjectVersionACL, bucket, nil)
}

// AsksForName reports whether the actor must type the bucket's name to start or resume a job.
func AsksForName(actor access.Actor, job *recovery.Job) bool {
	if job.State != recovery.Planned && job.State != recovery.Paused {
		return false
	}
	// Emptying a bucket is confirmed even if it would remove only delete markers, which needs no consent.
	if job.Kind == recovery.Empty {
		return job.State == recovery.Planned || job.Actor.UserID != actor.UserID
	}
	return job.NeedsConsent(actor.UserID) && job.KeptFor == 0
}

func firstSubject(spec recovery.Spec) string {
	return cmp.Or(slices.Concat(spec.Keys, spec.Folders)...)
}

// destinationFolder returns the folder that a copy or a move writes to.
func destinationFolder(spec recovery.Spec) string {
	if renamed, found := spec.NewKeys[firstSubject(spec)]; found {
		return parentOf(renamed)
	}
	return parentOf(spec.Into + "_")
}

// isForGood reports whether the job destroys content.
func (j Job) isForGood() bool { return j.KeptFor == 0 && (j.Kind == recovery.Empty || j.Destroys()) }

// lostIsFinal reports whether the files that the job cannot recover are beyond any other job too.
func (j Job) lostIsFinal() bool {
	if j.SeesSoftDeleted {
		return j.SoftDeleted || j.In.Usage.SoftDeleted == 0
	}
	return j.KeptFor == 0
}

// mayLeaveOutSoftDeleted reports whether the same job could run without soft-deleted content.
func (j Job) mayLeaveOutSoftDeleted() bool {
	return j.State == recovery.Planned && (j.Kind == recovery.Undelete || j.Kind == recovery.Rollback && j.Reversible)
}

// rulesOverFiles returns the expiry rules that can take again what the job brings back.
func (j Job) rulesOverFiles() expiry.Rules {
	if !j.SeesSoftDeleted || j.Work.Files == 0 || j.Kind != recovery.Undelete && j.Kind != recovery.Rollback {
		return nil
	}
	return RulesOver(j.In.Expiry, slices.Concat(j.Keys, j.Folders), j.Reinstates.Files > 0)
}

// refillURL previews an undelete of what an emptying of the bucket purged.
func (j Job) refillURL() string {
	return BucketURL(j.Bucket, "undelete-matching", "since", ExactInstant(j.Created), "until", ExactInstant(j.Finished))
}

func (j Job) tab() string {
	if j.Kind == recovery.Empty {
		return "settings"
	}
	return "recovery"
}

// refresh is the seconds between updates of the page.
func (j Job) refresh() int {
	if j.Busy() {
		return 1
	}
	return 0
}

// hasPlan reports whether planning has finished, so that the counts are complete.
func (j Job) hasPlan() bool { return j.State == recovery.Planned || !j.Started.IsZero() }

func (j Job) examined() (files int64) {
	for _, outcome := range outcomes {
		files += j.Plan[outcome].Files
	}
	return files
}

// tally returns the plan's count of an outcome. The count of skipped files also includes those that the run
// skipped.
func (j Job) tally(outcome recovery.Outcome) recovery.Tally {
	if outcome == recovery.Skipped {
		return j.Skipped()
	}
	return j.Plan[outcome]
}

func (j Job) filterURL(outcome recovery.Outcome) string {
	return JobURL(j.Job, "", "outcome", string(outcome), "back", j.Back)
}

// replanURL previews the same job again, with a field that changes one choice.
func (j Job) replanURL(field string) string {
	if field == "" {
		return JobURL(j.Job, "replan", "back", j.Back)
	}
	return JobURL(j.Job, "replan", field, "1", "back", j.Back)
}

func (j Job) exportURL() string {
	return BucketURL(j.Bucket, "job.csv", "job", j.ID, "outcome", string(j.Filter))
}

func (j Job) otherURL(id string) string { return BucketURL(j.Bucket, "job", "job", id) }

// filesURL is where the job's files end up.
func (j Job) filesURL() string {
	subject := firstSubject(j.Spec)
	switch {
	case j.Kind == recovery.Copy || j.Kind == recovery.Move:
		return FilesURL(j.ToBucket, destinationFolder(j.Spec))
	case len(j.Keys) == 0 && len(j.Folders) == 1 && j.Kind.Recovers():
		return FilesURL(j.Bucket, subject)
	default:
		return FilesURL(j.Bucket, parentOf(subject))
	}
}

// backURL is where the job was asked for, with the form filled in again.
func (j Job) backURL() string {
	switch {
	case j.Back != "":
		return j.Back
	case j.Undoes != "":
		return j.otherURL(j.Undoes)
	case j.Kind == recovery.Empty:
		return BucketURL(j.Bucket, "settings")
	case j.LeaveEarlier:
		return BucketURL(j.Bucket, "deleted")
	case !j.Kind.Recovers() || len(j.Keys) > 0 || len(j.Folders) != 1:
		return FilesURL(j.Bucket, parentOf(firstSubject(j.Spec)))
	}
	query := []string{
		"kind", string(j.Kind), "folder", j.Folders[0], "by", j.By, "to", ExactInstant(j.To), "since", ExactInstant(j.Since), "until", ExactInstant(j.Until),
	}
	if j.KeepNew {
		query = append(query, "keep-new", "1")
	}
	if j.MoreRecoverable {
		query = append(query, LeaveOutField, "1")
	}
	return BucketURL(j.Bucket, "recovery", query...)
}
