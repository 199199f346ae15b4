package expirer

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/reaper"
)

// markers has the reaper take lone markers, for one rule after another.
func (s sweep) markers(ctx context.Context) (taken []Taken, more bool, err error) {
	for rules := s.policy().Rules; s.at.Rule < len(rules); s.at.Rule, s.at.Markers = s.at.Rule+1, (reaper.Cursor{}) {
		rule := rules[s.at.Rule]
		prefix, overlap := rule.Within(s.prefix)
		if !overlap {
			continue
		}
		found, more, err := s.Step(ctx, reaper.Sweep{
			Bucket: s.bucket, Prefix: prefix, Rule: s.markerRule(rule.ID, rule.Prefix), OnlyLone: true, DryRun: s.dryRun, By: new(actorFor(rule.ID)),
		}, &s.at.Markers)
		for _, marker := range found {
			taken = append(taken, Taken{Kind: Reaped, Key: marker.Key, Seq: marker.Marker.Seq})
		}
		if more || err != nil {
			return taken, more, err
		}
	}
	return nil, false, nil
}

// markerRule ends the sweep once the rule is no longer there, or looks elsewhere.
func (s sweep) markerRule(id, prefix string) func(*keymap.Bucket) (keymap.MarkerQuery, bool) {
	return func(bucket *keymap.Bucket) (query keymap.MarkerQuery, takes bool) {
		if s.dryRun {
			bucket = s.bucket // The rules of a preview are not saved.
		}
		policy := bucket.Expires(s.Day)
		if i := policy.Rules.Index(id); i >= 0 && policy.Rules[i].Prefix == prefix {
			query.Cutoff, takes = policy.MarkerCutoff(policy.Rules[i], s.Keymap.Clock.Now())
		}
		return query, takes
	}
}

func (s sweep) uploads(ctx context.Context) (taken []Taken, more bool, err error) {
	uploads, err := s.Keymap.Uploads(ctx, s.bucket.ID, keymap.Range{Prefix: s.prefix, After: s.at.Key, Limit: s.Batch}, s.at.Seq)
	for _, upload := range uploads {
		s.at.Key, s.at.Seq = upload.Key, upload.ID
		if !s.policy().JudgeUpload(upload.Key, upload.ID.Time()).By(s.Keymap.Clock.Now()) {
			continue
		}
		progress, err := s.Keymap.UploadProgress(ctx, upload.ID)
		aborted := s.dryRun
		if err == nil && !s.dryRun {
			aborted, err = s.abort(ctx, s.key(upload.Key), upload.ID)
		}
		if err != nil {
			return taken, false, err
		}
		if aborted {
			taken = append(taken, Taken{Kind: Aborted, Key: upload.Key, Seq: upload.ID, Size: progress.Bytes})
		}
	}
	return taken, len(uploads) == s.Batch, err
}

func (s sweep) abort(ctx context.Context, key keymap.Key, id history.Seq) (aborted bool, err error) {
	err = s.Keymap.Run(ctx, []*keymap.Op{{Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		bucket := s.locked(turn)
		if aborted = false; bucket == nil {
			return nil
		}
		due := bucket.Expires(s.Day).JudgeUpload(key.Name, id.Time())
		upload, err := turn.Upload(key, id)
		if aborted = upload != nil && due.By(s.Keymap.Clock.Now()); !aborted {
			return err
		}
		logged := history.Change{At: turn.Next(key), Events: []history.Event{{Action: history.UploadExpired}}, After: new(turn.Head(key))}
		turn.Apply(key, keymap.Edit{Change: logged, Detail: id.String(), Actor: new(actorFor(due.Rule))})
		return turn.DropUpload(upload)
	}}})[0]
	return aborted, err
}
