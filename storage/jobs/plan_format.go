package jobs

import (
	"bytes"
	"encoding/gob"
	"fmt"

	"github.com/fxamacker/cbor/v2"

	"cairn/storage/history"
	"cairn/storage/recovery"
)

// A batch of a plan or a report is stored as cborPrefix followed by a CBOR array of recovery.Item.
// Each field is stored under the number in its tag, so Go names can change. A number is never reused.
// Format 1 stored batches as gob, which is still read. No gob stream begins with a zero byte.
const cborPrefix = "\x00"

// strictCBOR refuses a field that it does not know, so that a plan is never carried out in part.
var strictCBOR = func() cbor.DecMode {
	mode, err := cbor.DecOptions{ExtraReturnErrors: cbor.ExtraDecErrorUnknownField}.DecMode()
	if err != nil {
		panic(err) // The options are constant.
	}
	return mode
}()

func encodeItems(items []recovery.Item) ([]byte, error) {
	encoded := bytes.NewBufferString(cborPrefix)
	if err := cbor.MarshalToBuffer(items, encoded); err != nil {
		return nil, fmt.Errorf("encode a batch of the plan: %w", err)
	}
	return encoded.Bytes(), nil
}

func decodeItems(stored []byte) ([]recovery.Item, error) {
	encoded, isCBOR := bytes.CutPrefix(stored, []byte(cborPrefix))
	if !isCBOR {
		return decodeGobItems(stored)
	}
	var items []recovery.Item
	if err := strictCBOR.Unmarshal(encoded, &items); err != nil {
		return nil, fmt.Errorf("read a batch of the plan: %w", err)
	}
	return items, nil
}

// Gob matches fields by name, so the fields of these types are part of format 1. Never rename one.
type (
	gobItem struct {
		Key       string
		Size      int64
		Outcome   string
		Reason    string
		Public    bool
		Replaces  bool
		Destroyed struct{ Files, Bytes int64 }
		Steps     []gobStep
		Done      bool
	}
	gobStep struct {
		Action           uint8
		Bucket, Key      string
		Source, Destroys history.Seq
		Before, After    gobKeyState
	}
	gobKeyState struct {
		At      history.Seq
		Deleted bool
	}
)

func decodeGobItems(stored []byte) ([]recovery.Item, error) {
	var old []gobItem
	if err := gob.NewDecoder(bytes.NewReader(stored)).Decode(&old); err != nil {
		return nil, fmt.Errorf("read a batch of the plan: %w", err)
	}
	items := make([]recovery.Item, len(old))
	for i, item := range old {
		items[i] = recovery.Item{
			Key:       item.Key,
			Size:      item.Size,
			Outcome:   recovery.Outcome(item.Outcome),
			Reason:    item.Reason,
			Public:    item.Public,
			Replaces:  item.Replaces,
			Destroyed: recovery.Tally{Files: item.Destroyed.Files, Bytes: item.Destroyed.Bytes},
			Done:      item.Done,
		}
		for _, step := range item.Steps {
			items[i].Steps = append(items[i].Steps, recovery.Step{
				Action:   recovery.Action(step.Action),
				Bucket:   step.Bucket,
				Key:      step.Key,
				Source:   step.Source,
				Destroys: step.Destroys,
				Before:   recovery.KeyState{At: step.Before.At, Deleted: step.Before.Deleted},
				After:    recovery.KeyState{At: step.After.At, Deleted: step.After.Deleted},
			})
		}
	}
	return items, nil
}
