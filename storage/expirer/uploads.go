package expirer

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// uploads aborts those of the next unfinished uploads that are due.
func (s bucketPass) uploads(ctx context.Context) (taken []Taken, more bool, err error) {
	uploads, err := s.Keymap.Uploads(ctx, s.bucket.ID, keymap.Range{Prefix: s.prefix, After: s.at.Key, Limit: s.Batch}, s.at.Seq)
	for _, upload := range uploads {
		s.at.Key, s.at.Seq = upload.Key, upload.ID
		if !s.policy().JudgeUpload(upload.Key, upload.ID.Time()).By(s.Keymap.Clock.Now()) {
			continue
		}
		progress, err := s.Keymap.UploadProgress(ctx, upload.ID)
		if err != nil {
			return taken, false, err
		}
		aborted := true
		if !s.dryRun {
			aborted, err = s.abort(ctx, s.key(upload.Key), upload.ID)
			if err != nil {
				return taken, false, err
			}
		}
		if aborted {
			taken = append(taken, Taken{Kind: Aborted, Key: upload.Key, Seq: upload.ID, Size: progress.Bytes})
		}
	}
	return taken, len(uploads) == s.Batch, err
}

// abort judges an upload again under its key's lock, and drops it if it is still there and still due.
func (s bucketPass) abort(ctx context.Context, key keymap.Key, id history.Seq) (aborted bool, err error) {
	decide := func(turn *keymap.Turn) error {
		aborted = false // This runs again if the batch is retried.
		bucket := s.locked(turn)
		if bucket == nil {
			return nil
		}
		due := bucket.Expires(s.Day).JudgeUpload(key.Name, id.Time())
		upload, err := turn.Upload(key, id)
		if err != nil {
			return err
		}
		if upload == nil || !due.By(s.Keymap.Clock.Now()) {
			return nil
		}
		aborted = true
		logged := history.Change{At: turn.Next(key), Events: []history.Event{{Action: history.UploadExpired}}, After: new(turn.Head(key))}
		turn.Apply(key, keymap.Edit{Change: logged, Detail: id.String(), Actor: new(actorFor(due.Rule))})
		return turn.DropUpload(upload)
	}
	op := &keymap.Op{Keys: []keymap.Key{key}, Decide: decide}
	err = s.Keymap.Run(ctx, []*keymap.Op{op})[0]
	return aborted, err
}
