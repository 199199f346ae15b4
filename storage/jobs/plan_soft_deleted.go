package jobs

import (
	"context"
	"errors"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

// This file finds the soft-deleted versions that a job covers. recovery.Removed decides what becomes of each key.

func (p *planner) checkSoftDeleted() error {
	isUndelete := p.job.Kind == recovery.Undelete
	switch {
	case !p.job.EmptiedAt.IsZero() && (!isUndelete || !p.job.SoftDeleted):
		return errs.Invalid("only an undelete of soft-deleted versions can refill a bucket")
	case !p.job.SoftDeleted:
		return nil
	case !p.job.Kind.Recovers():
		return errs.Invalid("only an undelete, a rollback or an undo can use soft-deleted versions")
	}
	return p.may(access.RecoverSoftDeleted, p.bucket)
}

func (p *planner) reach() keymap.Reach { return keymap.Reach(p.job.SoftDeleted) }

// deletionsCoveredBy returns the filter for the deletions that an undelete or a rollback takes back.
func deletionsCoveredBy(spec recovery.Spec) keymap.DeletionFilter {
	if spec.Kind == recovery.Rollback {
		return keymap.DeletionFilter{Since: spec.To.Add(time.Microsecond), By: spec.By}
	}
	return keymap.DeletionFilter{Since: spec.Since, Until: spec.Until, By: spec.By}
}

// removalsCoveredBy returns the filter for the removals that it takes back. They end when the plan was made, unless
// that time is zero.
func removalsCoveredBy(spec recovery.Spec, planned time.Time) keymap.DeletionFilter {
	filter := deletionsCoveredBy(spec)
	if spec.EmptiedAt.After(filter.Since) {
		filter.Since = spec.EmptiedAt
	}
	if filter.Until.IsZero() || !planned.IsZero() && planned.Before(filter.Until) {
		filter.Until = planned
	}
	return filter
}

// removedUpTo returns, by key, the soft-deleted versions that the job covers up to some positions.
func (p *planner) removedUpTo(ctx context.Context, upTo []keymap.Position) (map[string]recovery.Removed, error) {
	if p.bucket.Usage.SoftDeleted == 0 {
		return nil, nil
	}
	return p.core.Keymap.Removed(ctx, p.bucket.ID, upTo, removalsCoveredBy(p.job.Spec, p.job.Created), deletionsCoveredBy(p.job.Spec))
}

// removedFrom returns, by key, the soft-deleted versions that an undelete brings back. It finds none unless the job
// uses them.
func (p *planner) removedFrom(ctx context.Context, keys []string) (map[string]recovery.Removed, error) {
	if !p.job.SoftDeleted {
		return nil, nil
	}
	return p.removedUpTo(ctx, wholeHistories(keys))
}

func wholeHistories(keys []string) []keymap.Position {
	upTo := make([]keymap.Position, len(keys))
	for i, key := range keys {
		upTo[i] = keymap.Position{Key: key, Seq: history.End}
	}
	return upTo
}

// eachRemoved calls visit with each page of the selected folders' keys that have versions for an undelete to reinstate.
func (p *planner) eachRemoved(ctx context.Context, visit func([]recovery.Removed) error) error {
	return p.eachRange(func(within keymap.Range) ([]string, error) {
		keys, err := p.core.Keymap.SoftDeletedKeys(ctx, p.bucket.ID, within, removalsCoveredBy(p.job.Spec, p.job.Created), false)
		if err != nil {
			return nil, err
		}
		removed, err := p.removedUpTo(ctx, wholeHistories(keys))
		if err != nil {
			return nil, err
		}
		return keys, visit(inOrder(keys, removed))
	})
}

func inOrder(keys []string, removed map[string]recovery.Removed) (ordered []recovery.Removed) {
	for _, key := range keys {
		if versions, found := removed[key]; found {
			ordered = append(ordered, versions)
		}
	}
	return ordered
}

// planSoftDeleted is the part of an undelete for the keys that planDeleted has not taken.
func (p *planner) planSoftDeleted(ctx context.Context, leave leftOut) error {
	if !p.job.SoftDeleted {
		return nil
	}
	// A file that was asked for by name comes back, even if it had been deleted before it was purged.
	for keys := range slices.Chunk(p.selection.Keys, paging.Max) {
		removed, err := p.removedFrom(ctx, keys)
		if err != nil {
			return err
		}
		var items []recovery.Item
		for _, versions := range inOrder(slices.Compact(slices.Clone(keys)), removed) {
			if !versions.Now.Deleted {
				items = append(items, versions.ShownAgain(0))
			}
		}
		if err := p.add(ctx, items); err != nil {
			return err
		}
	}
	since, err := p.incidentStart(ctx)
	if err != nil {
		return err
	}
	return p.eachRemoved(ctx, func(page []recovery.Removed) error {
		var items []recovery.Item
		for _, versions := range page {
			if versions.CoversNow {
				continue
			}
			item := versions.Undelete(since)
			if p.bucket.Versioning == history.Off { // Such a bucket cannot keep a file deleted.
				item = versions.ShownAgain(0)
			}
			items = append(items, leave.apply(item, versions.LostAt(), versions.WasMoved))
		}
		return p.add(ctx, items)
	})
}

// errFound ends a search through pages.
var errFound = errors.New("found")

// incidentStart returns the time before which a deletion is no part of the incident, so that its file gets its
// history back and stays deleted. If the job names no start, the incident is the removal of the versions. But where
// every file had been deleted first, nothing would come back, so it then includes the last of those deletions.
func (p *planner) incidentStart(ctx context.Context) (time.Time, error) {
	if !p.job.Since.IsZero() {
		return p.job.Since, nil
	}
	var lastDeletion time.Time
	err := p.eachRemoved(ctx, func(page []recovery.Removed) error {
		for _, versions := range page {
			if versions.GoesOnTop() && !versions.WasDeletedFirst() {
				return errFound
			}
			if versions.WasDeletedFirst() && versions.CoversEarlier && versions.Earlier.Time().After(lastDeletion) {
				lastDeletion = versions.Earlier.Time()
			}
		}
		return nil
	})
	if errors.Is(err, errFound) {
		return p.job.Created, nil
	}
	return lastDeletion.Add(-recovery.IncidentSpan), err
}

// noteMoreRecoverable sets MoreRecoverable, for an actor who may see soft-deleted versions.
func (p *planner) noteMoreRecoverable(ctx context.Context) error {
	if p.job.SoftDeleted || p.bucket.Usage.SoftDeleted == 0 || !permit.May(p.actor, access.ListSoftDeleted, &p.bucket.Bucket, nil) {
		return nil
	}
	named, err := p.removedUpTo(ctx, wholeHistories(p.selection.Keys))
	if err != nil {
		return err
	}
	p.job.MoreRecoverable = len(named) > 0
	filter := removalsCoveredBy(p.job.Spec, p.job.Created)
	for _, folder := range p.selection.Folders {
		keys, err := p.core.Keymap.SoftDeletedKeys(ctx, p.bucket.ID, keymap.Range{Prefix: folder, Limit: 1}, filter, p.job.Kind == recovery.Rollback)
		if err != nil {
			return err
		}
		p.job.MoreRecoverable = p.job.MoreRecoverable || len(keys) > 0
	}
	return nil
}

// PreviewRefill counts what the undelete that refills a deleted bucket would do. It checks no permission, and stores
// nothing.
func (s *Service) PreviewRefill(ctx context.Context, bucket *keymap.BucketUsage, spec recovery.Spec) (*recovery.Job, error) {
	p := &planner{Service: s, bucket: bucket, target: bucket}
	p.job = recovery.Job{Spec: spec, State: recovery.Planned, Created: s.core.Now(), Plan: map[recovery.Outcome]recovery.Tally{}}
	p.selection.Folders = spec.Folders
	p.fill = func(ctx context.Context) error { return p.planSoftDeleted(ctx, leftOut{}) }
	err := p.pipe(ctx, p.count)
	return &p.job, s.core.Explain(ctx, err)
}
