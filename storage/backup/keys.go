package backup

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/jmoiron/sqlx"

	"cairn/storage/accounts"
	"cairn/storage/internal/durable"
)

// siteKey is a key that the site has, or once had.
type siteKey struct {
	accounts.SiteKey
	text []byte
	// opens counts the snapshot's secrets that were sealed with it.
	opens int
	// justReplaced is true if only a snapshot had it until this run, as after the site's first change of key.
	justReplaced bool
}

func parseKey(text []byte) (*siteKey, error) {
	key, err := accounts.ParseSiteKey(text)
	return &siteKey{SiteKey: key, text: text}, err
}

// pathIn is where a backup keeps the key once the site has had more than one.
func (k *siteKey) pathIn(dir string) string {
	return filepath.Join(dir, keysDir, k.ID()+".key")
}

func (k *siteKey) equal(other *siteKey) bool { return bytes.Equal(k.Check(), other.Check()) }

// keyRing is the site's present key, and the others that a backup's directory holds.
type keyRing struct {
	dir     string
	current *siteKey
	former  []*siteKey
}

// gatherKeys finds every key. If the site's has changed, it puts them all where no run removes them.
func gatherKeys(options CreateOptions) (*keyRing, error) {
	text, err := os.ReadFile(options.KeyFile)
	if err != nil {
		return nil, err
	}
	current, err := parseKey(text)
	if err != nil {
		return nil, fmt.Errorf("key file %s: %w", options.KeyFile, err)
	}
	ring := &keyRing{dir: options.Dir, current: current}
	for _, pattern := range []string{snapshotPrefix + "*/" + keyFile, keysDir + "/*.key"} {
		if err := ring.addFormer(pattern); err != nil {
			return nil, err
		}
	}
	if len(ring.former) == 0 {
		return ring, nil
	}
	return ring, ring.keepAll()
}

func (r *keyRing) all() []*siteKey { return append([]*siteKey{r.current}, r.former...) }

// addFormer adds the keys in the files that match a pattern. A damaged one is of no use, and is passed over.
func (r *keyRing) addFormer(pattern string) error {
	dir := os.DirFS(r.dir)
	paths, err := fs.Glob(dir, pattern)
	if err != nil {
		return err
	}
	for _, path := range paths {
		text, err := fs.ReadFile(dir, path)
		if err != nil {
			return fmt.Errorf("read a key in %s: %w", r.dir, err)
		}
		key, err := parseKey(text)
		if err != nil || slices.ContainsFunc(r.all(), key.equal) {
			continue
		}
		key.justReplaced = !isKept(r.dir, text)
		r.former = append(r.former, key)
	}
	return nil
}

func (r *keyRing) keepAll() error {
	folder := filepath.Join(r.dir, keysDir)
	if err := os.Mkdir(folder, 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	for _, key := range r.all() {
		if isKept(r.dir, key.text) {
			continue
		}
		if err := durable.Replace(key.pathIn(r.dir), durable.Text(key.text)); err != nil {
			return err
		}
	}
	return durable.SyncParent(folder)
}

// isKept reports whether a key is among those that a backup keeps beside its snapshot.
func isKept(dir string, text []byte) bool {
	key, err := parseKey(text)
	if err != nil {
		return false
	}
	kept, err := os.ReadFile(key.pathIn(dir))
	return err == nil && bytes.Equal(bytes.TrimSpace(kept), bytes.TrimSpace(text))
}

// selectSecrets lists all that is sealed, each with the id that it is bound to. Those ids are part of the stored format.
const selectSecrets = `
	SELECT id, sealed_secret AS sealed FROM access_keys
	UNION ALL SELECT serial, sealed_secret FROM second_factors
	UNION ALL SELECT 'store: webhook secret', sealed_secret FROM webhook
	UNION ALL SELECT 'store: link ' || id, decode(target->>'sealed_secret', 'base64') FROM links
	UNION ALL SELECT 'store: share link ' || encode(token_hash, 'hex'), sealed_token FROM shares WHERE sealed_token IS NOT NULL`

// trySecrets counts the snapshot's secrets that each key opens, if there is a choice of keys.
func (r *keyRing) trySecrets(ctx context.Context, snapshot *sqlx.Tx) error {
	if len(r.former) == 0 {
		return nil
	}
	var secrets []struct {
		ID     string
		Sealed []byte
	}
	if err := snapshot.SelectContext(ctx, &secrets, selectSecrets); err != nil {
		return fmt.Errorf("read the sealed secrets: %w", err)
	}
	for _, key := range r.all() {
		for _, secret := range secrets {
			if key.Opens(secret.ID, secret.Sealed) {
				key.opens++
			}
		}
	}
	return nil
}

// forSnapshot returns the key that a restore will use. That is the site's, unless
// the site's has sealed nothing yet and an earlier one has.
func (r *keyRing) forSnapshot() *siteKey {
	if r.current.opens > 0 {
		return r.current
	}
	return slices.MaxFunc(r.all(), func(a, b *siteKey) int { return a.opens - b.opens })
}

// warning is given when the key first changes, and from then on while any secret needs an earlier one.
func (r *keyRing) warning() string {
	var sentences []string
	for _, key := range r.former {
		if key.justReplaced || key.opens > 0 {
			sentences = append(sentences, fmt.Sprintf("An earlier key, which opens %d of the site's secrets, is kept as %s.", key.opens, key.pathIn(r.dir)))
		}
	}
	if len(sentences) == 0 {
		return ""
	}
	advice := "A restore will use the present key, unless its --key-file names an earlier one."
	if r.forSnapshot() != r.current {
		advice = "The present key opens none, so a restore will use the earlier one. To repair the site, copy that over its key file."
	}
	return "The site's key file has changed. " + strings.Join(sentences, " ") + " " + advice
}
