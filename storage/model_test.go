package storage_test

import (
	"maps"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/storage/history"
)

// model is a bucket as the design describes it, with whole histories in slices.
type model struct {
	state history.Versioning
	// keys holds each history, oldest first.
	keys map[string][]*modelEntry
}

type modelEntry struct {
	id      string
	marker  bool
	standIn bool
	content []byte
	note    string
	// hidden is true of content with an open hidden interval.
	hidden bool
}

func (m *model) latest(key string) *modelEntry {
	if entries := m.keys[key]; len(entries) > 0 {
		return entries[len(entries)-1]
	}
	return nil
}

func (m *model) live(key string) *modelEntry {
	if latest := m.latest(key); latest != nil && !latest.marker {
		return latest
	}
	return nil
}

func (m *model) index(key, id string) int {
	return slices.IndexFunc(m.keys[key], func(e *modelEntry) bool { return e.id == id })
}

// contentBelow returns the index of the newest content below index i, or -1.
func (m *model) contentBelow(key string, i int) int {
	for i > 0 && m.keys[key][i-1].marker {
		i--
	}
	return i - 1
}

func (m *model) deleted(key string) bool {
	return m.live(key) == nil && m.contentBelow(key, len(m.keys[key])) >= 0
}

// drop takes out an entry; content hands its open interval down.
func (m *model) drop(key string, i int) {
	if older := m.contentBelow(key, i); older >= 0 && m.keys[key][i].hidden {
		m.keys[key][older].hidden = true
	}
	m.keys[key] = slices.Delete(m.keys[key], i, i+1)
}

func (m *model) push(key string, entry *modelEntry) {
	if i := m.index(key, history.NullID); i >= 0 && m.state != history.Enabled {
		m.drop(key, i)
	}
	m.keys[key] = append(m.keys[key], entry)
}

func (m *model) deleteKey(key, markerID string) {
	if m.state == history.Off {
		delete(m.keys, key)
		return
	}
	if live := m.live(key); live != nil {
		live.hidden = true
	}
	m.push(key, &modelEntry{id: markerID, marker: true})
}

func (m *model) remove(key, id string) {
	i := m.index(key, id)
	if i < 0 {
		return
	}
	wasMarker := m.keys[key][i].marker
	m.drop(key, i)
	entries := m.keys[key]
	if wasMarker && i > 0 && !entries[i-1].marker && (i == len(entries) || !entries[i].marker) {
		entries[i-1].hidden = false
	}
}

// settle follows a removal. The store chooses a stand-in's id.
func (m *model) settle(key string, latestID func() string) {
	if live := m.live(key); live != nil && live.hidden {
		m.keys[key] = append(m.keys[key], &modelEntry{id: latestID(), marker: true, standIn: true})
	}
	for m.latest(key) != nil && m.latest(key).standIn && !m.deleted(key) {
		m.drop(key, len(m.keys[key])-1)
	}
}

func (m *model) undelete(key string) {
	if i := m.contentBelow(key, len(m.keys[key])); i >= 0 {
		m.keys[key] = m.keys[key][:i+1]
		m.keys[key][i].hidden = false
	}
}

// line is an item of either listing.
type line struct {
	Key, ID                         string
	Size                            int64
	Folder, Deleted, Marker, Latest bool
}

// fold lists the lines that linesOf gives each key, by reading every key.
func (m *model) fold(query storage.ListQuery, linesOf func(key string) []line) []line {
	var lines []line
	for _, key := range slices.Sorted(maps.Keys(m.keys)) {
		own := linesOf(key)
		rest, within := strings.CutPrefix(key, query.Prefix)
		if !within || len(own) == 0 {
			continue
		}
		if name, _, folded := strings.Cut(rest, query.Delimiter); folded && query.Delimiter != "" {
			own = []line{{Key: query.Prefix + name + query.Delimiter, Folder: true, Deleted: own[0].Deleted}}
			if last := len(lines) - 1; last >= 0 && lines[last].Key == own[0].Key {
				lines[last].Deleted = lines[last].Deleted && own[0].Deleted
				continue
			}
		}
		if own[0].Key > query.After {
			lines = append(lines, own...)
		}
	}
	return lines
}

func (m *model) list(query storage.ListQuery) []line {
	return m.fold(query, func(key string) []line {
		if m.live(key) == nil && (!query.WithDeleted || !m.deleted(key)) {
			return nil
		}
		newest := m.keys[key][m.contentBelow(key, len(m.keys[key]))]
		return []line{{Key: key, Size: int64(len(newest.content)), Deleted: m.deleted(key)}}
	})
}

func (m *model) listVersions(query storage.ListQuery) []line {
	return m.fold(query, func(key string) (lines []line) {
		for _, entry := range slices.Backward(m.keys[key]) {
			lines = append(lines, line{Key: key, ID: entry.id, Size: int64(len(entry.content)), Marker: entry.marker, Latest: lines == nil})
		}
		return lines
	})
}
