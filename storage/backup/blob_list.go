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

// pageSize is how many blobs of the list are handled as one page. After each page, the backup's hold lets go of them.
const pageSize = 256

// listedBlob is one line of a snapshot's list of blobs. The list is sorted by id.
type listedBlob struct {
	ID        blob.ID `json:"id"`
	Store     string  `json:"store"`
	Size      int64   `json:"size"`
	BlockCRCs []byte  `json:"block_crcs"`
}

func (l listedBlob) in(store string) blob.Blob {
	return blob.Blob{ID: l.ID, Store: store, Size: l.Size, BlockCRCs: l.BlockCRCs}
}

// writeList lists the blobs that the snapshot needs beside its tables, and returns the last.
func (m *Manifest) writeList(ctx context.Context, tx *sqlx.Tx, to io.Writer) (last blob.ID, err error) {
	rows, err := tx.QueryContext(ctx, `SELECT id, store, size, block_crcs FROM blobs WHERE refs > 0 AND store <> $1 ORDER BY id`, blob.InRow)
	if err != nil {
		return last, err
	}
	defer rows.Close()
	encoder := json.NewEncoder(to)
	for rows.Next() {
		var line listedBlob
		if err := rows.Scan(&line.ID, &line.Store, &line.Size, &line.BlockCRCs); err != nil {
			return last, err
		}
		if err := encoder.Encode(line); err != nil {
			return last, err
		}
		m.Blobs++
		m.Bytes += line.Size
		last = line.ID
	}
	return last, rows.Err()
}

// readList yields the lines of a list of blobs. If reading fails, the last thing that it yields is the error.
func readList(path string) iter.Seq2[listedBlob, error] {
	return func(yield func(listedBlob, error) bool) {
		err := readGzip(path, func(from io.Reader) error {
			decoder := json.NewDecoder(from)
			for {
				var line listedBlob
				err := decoder.Decode(&line)
				if errors.Is(err, io.EOF) {
					return nil
				}
				if err != nil {
					return err
				}
				if !yield(line, nil) {
					return nil
				}
			}
		})
		if err != nil {
			yield(listedBlob{}, err)
		}
	}
}

// eachPage calls visit with the lines of a list of blobs, at most pageSize at a time.
func eachPage(path string, visit func([]listedBlob) error) error {
	var page []listedBlob
	for line, err := range readList(path) {
		if err != nil {
			return err
		}
		page = append(page, line)
		if len(page) < pageSize {
			continue
		}
		if err := visit(page); err != nil {
			return err
		}
		page = nil
	}
	if len(page) == 0 {
		return nil
	}
	return visit(page)
}
