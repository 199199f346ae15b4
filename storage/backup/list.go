package backup

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"iter"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/blob"
)

// pageSize is how many blobs are copied between two narrowings of the hold.
const pageSize = 256

// listed is a line of a snapshot's list of blobs, which is in order of id.
type listed struct {
	ID        blob.ID `json:"id"`
	Store     string  `json:"store"`
	Size      int64   `json:"size"`
	BlockCRCs []byte  `json:"block_crcs"`
}

func (l listed) in(store string) blob.Blob {
	return blob.Blob{ID: l.ID, Store: store, Size: l.Size, BlockCRCs: l.BlockCRCs}
}

// writeList lists the blobs that the snapshot needs beside its tables, and returns the last.
func (m *Manifest) writeList(ctx context.Context, tx *sqlx.Tx, to io.Writer) (last blob.ID, err error) {
	rows, err := tx.QueryContext(ctx, `SELECT id, store, size, block_crcs FROM blobs WHERE refs > 0 AND store <> $1 ORDER BY id`, blob.InRow)
	if err != nil {
		return last, err
	}
	defer rows.Close()
	for encoder := json.NewEncoder(to); rows.Next(); {
		var line listed
		if err := rows.Scan(&line.ID, &line.Store, &line.Size, &line.BlockCRCs); err != nil {
			return last, err
		}
		if err := encoder.Encode(line); err != nil {
			return last, err
		}
		m.Blobs, m.Bytes, last = m.Blobs+1, m.Bytes+line.Size, line.ID
	}
	return last, rows.Err()
}

// readList ends with an error, if it meets one.
func readList(path string) iter.Seq2[listed, error] {
	return func(yield func(listed, error) bool) {
		err := readPacked(path, func(from io.Reader) error {
			for decoder := json.NewDecoder(from); ; {
				var line listed
				if err := decoder.Decode(&line); errors.Is(err, io.EOF) {
					return nil
				} else if err != nil || !yield(line, nil) {
					return err
				}
			}
		})
		if err != nil {
			yield(listed{}, err)
		}
	}
}

func eachPage(path string, visit func([]listed) error) error {
	var page []listed
	for line, err := range readList(path) {
		if page = append(page, line); err == nil && len(page) == pageSize {
			page, err = nil, visit(page)
		}
		if err != nil {
			return err
		}
	}
	if len(page) == 0 {
		return nil
	}
	return visit(page)
}
