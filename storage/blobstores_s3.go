package storage

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"strings"

	"cairn/storage/internal/blob"
	"cairn/storage/postgres"
)

// nameOfS3 reads a store's name from its marker, which holds the owning site and then the name. Because the name
// is kept in the store itself, the store's URL is free to change. An empty store has no name.
func nameOfS3(ctx context.Context, store *blob.S3, owner string) (string, error) {
	// Emptiness is checked before the marker is read, since a concurrent first start writes the marker before anything
	// else.
	empty, err := store.IsEmpty(ctx)
	if err != nil || empty {
		return "", err
	}
	marker, err := store.ReadMarker(ctx)
	switch fields := strings.Fields(marker); {
	case err != nil:
		return "", err
	case len(fields) != 2 || !strings.HasPrefix(fields[1], "s3-"):
		return "", fmt.Errorf("the blob store %s holds objects, but no %s object of its own to say whose they are: choose an empty prefix", store, blob.Marker)
	case fields[0] != owner:
		return "", fmt.Errorf("the blob store %s belongs to another database (site %.32q): check the URL; a new or restored site needs an empty prefix", store, fields[0])
	default:
		return fields[1], nil
	}
}

// openS3 returns the store's name, or "" if it is empty. A store that is down is recognised by its recorded URL,
// so that the server can start and serve the other stores.
func (o *storeOpener) openS3(ctx context.Context, address BlobAddress) (string, error) {
	store, err := blob.NewS3(address, o.S3.Scratch)
	if err != nil {
		return "", err
	}
	name, err := nameOfS3(ctx, store, o.owner)
	if errors.Is(err, blob.ErrUnavailable) && o.tx.GetContext(ctx, &name, `SELECT name FROM blob_stores WHERE place = $1`, address.String()) == nil {
		o.Logger.ErrorContext(ctx, "starting without a blob store", "error", err)
		err = nil
	}
	if err != nil || name == "" {
		return "", err
	}
	return name, o.add(ctx, name, address.String(), store)
}

func (o *storeOpener) claimS3(ctx context.Context, address BlobAddress) (string, error) {
	store, err := blob.NewS3(address, o.S3.Scratch)
	if err != nil {
		return "", err
	}
	if err := store.WriteMarker(ctx, o.owner+"\ns3-"+strings.ToLower(rand.Text()[:8])+"\n"); err != nil {
		return "", err
	}
	name, err := o.openS3(ctx, address) // Another database may have won a race for it.
	if err != nil {
		return "", err
	}
	if name == "" {
		return "", fmt.Errorf("the blob store %s does not list what was just written to it", address)
	}
	return name, nil
}

// verifyS3 is VerifyBlobDir for the current S3 store.
func verifyS3(ctx context.Context, db *postgres.Database, stores S3Stores) error {
	owner, err := storedOwner(ctx, db)
	if err != nil || stores.Current == nil {
		return err
	}
	store, err := blob.NewS3(*stores.Current, stores.Scratch)
	if err != nil {
		return err
	}
	_, err = nameOfS3(ctx, store, owner)
	return err
}
