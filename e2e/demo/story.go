package main

import (
	"bytes"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/recovery"
	"cairn/web"
)

// The buckets.
const (
	website   = "website"
	documents = "documents"
	photos    = "photos"
	logs      = "server-logs"
	scratch   = "scratch"
)

const (
	// days is how far back the story goes.
	days      = 24
	beginning = days*day + time.Hour
	// accident is when the deployment goes wrong.
	accident = 12 * time.Minute
)

// story is what happened at the site.
type story struct {
	*script
	cast
}

// fill plays the story on an empty site.
func fill(ctx context.Context, site *site) (logins, error) {
	paintAhead()
	s := story{script: &script{site: site, ctx: ctx}}
	s.cast = newCast(s.script)
	s.at(beginning, s.makeBuckets)
	s.publishWebsite()
	s.writeDocuments()
	s.renameDraft()
	s.takePhotos()
	s.at(30*time.Hour, s.share)
	s.shipLogs()
	for _, ago := range moments() {
		s.at(ago, s.runWorkers)
	}
	return s.logins, s.play()
}

// moments are ever closer towards the present, as the charts' steps are.
func moments() (all []time.Duration) {
	for ago := days * day; ago >= 0; {
		all = append(all, ago)
		switch {
		case ago > day:
			ago -= day / 2 // After a whole day without a sign of life, erasure would be put on hold.
		case ago > 3*time.Hour:
			ago -= 3 * time.Hour
		case ago > time.Hour:
			ago -= time.Hour
		default:
			ago -= 3 * time.Minute
		}
	}
	return all
}

func (s story) makeBuckets() {
	view, edit, manage := web.BucketRoles[0], web.BucketRoles[1], web.BucketRoles[2]
	team := slices.Concat(manage.Grants(s.operations, true), edit.Grants(access.User(s.editor.UserID), true), view.Grants(s.staff, true))
	for name, acl := range map[string]access.ACL{website: slices.Concat(team, view.Grants(access.Everyone, true)), documents: team, photos: team} {
		s.noted(s.store.CreateBucket(s.ctx, s.owner, storage.NewBucket{Name: name, Versioned: true, ACL: acl}))
	}
	s.noted(s.store.CreateBucket(s.ctx, s.admin, storage.NewBucket{Name: logs, Versioned: true}))
	s.noted(s.store.CreateBucket(s.ctx, s.editor, storage.NewBucket{Name: scratch}))
	s.note(s.store.SetQuota(s.ctx, s.owner, photos, storage.Quota{Bytes: 5 << 20}))
	s.put(s.editor, scratch, files{"to-do.txt": []byte("Crop the photos\nProofread the handbook\n")})
}

// publishWebsite ends with a deployment from an empty folder, which deletes every guide.
func (s story) publishWebsite() {
	guides := guidePages(1)
	keys := slices.Sorted(maps.Keys(guides))
	s.at(beginning, func() {
		s.put(s.deploy, website, guides)
		s.put(s.deploy, website, files{
			"index.html": webPage("Walking guides", 1), "about.html": webPage("About us", 1), "robots.txt": []byte("User-agent: *\nAllow: /\n"),
			"assets/site.css": []byte("body { max-width: 40em; margin: auto; }\n"), "assets/banner.jpg": northShore(),
		})
	})
	for edition := 2; edition <= 9; edition++ {
		s.at(time.Duration(9-edition)*3*day+5*time.Hour, func() {
			changed, revised := files{"index.html": webPage("Walking guides", edition)}, guidePages(edition)
			for i := edition; i < len(keys); i += 23 + edition {
				changed[keys[i]] = revised[keys[i]]
			}
			s.put(s.deploy, website, changed)
		})
	}
	s.visitWebsite()
	for i, batch := range slices.Collect(slices.Chunk(keys, len(keys)/3)) {
		s.at(accident+time.Minute-time.Duration(i)*2*time.Second, func() { s.delete(s.deploy, website, batch...) })
	}
}

func (s story) visitWebsite() {
	visit := func(ago time.Duration, times int) {
		s.at(ago, func() { s.read(access.Actor{}, website, "assets/banner.jpg", times) })
	}
	for d := 1; d <= days; d++ {
		visit(time.Duration(d)*day, 5000+d%7*700+d*397%900)
	}
	for minute := range 62 {
		visit(time.Duration(minute)*time.Minute, 110+int(35*math.Sin(float64(minute)/6))+minute*53%19)
	}
}

func (s story) writeDocuments() {
	s.at(beginning, func() { s.put(s.owner, documents, paperwork()) })
	s.at(16*day, s.describeRoutes)
	for draft, who := range []access.Actor{s.owner, s.editor, s.editor, s.owner} {
		s.at(time.Duration(22-7*draft)*day-9*time.Hour, func() {
			s.put(who, documents, files{"handbook.md": handbook(draft), "finance/budget.csv": budget(draft)})
		})
	}
	s.at(12*day, func() {
		s.runJob(s.editor, recovery.Spec{Kind: recovery.Delete, Bucket: documents, Keys: []string{"handbook.md"}})
	})
	s.at(12*day-2*time.Hour, func() {
		s.runJob(s.owner, recovery.Spec{Kind: recovery.Undelete, Bucket: documents, Keys: []string{"handbook.md"}})
	})
	s.at(3*day, func() {
		s.runJob(s.editor, recovery.Spec{Kind: recovery.Delete, Bucket: documents, Folders: []string{"drafts/"}})
	})
	s.at(2*day, func() {
		_, _, err := s.store.CreateShare(s.ctx, s.owner, storage.Ref{Bucket: documents, Key: "finance/budget.csv"}, 7*day)
		s.note(err)
	})
}

// describeRoutes adds a file for each kind of preview.
func (s story) describeRoutes() {
	written, err := writtenDocuments()
	s.note(err)
	written["routes/north-shore.jpg"] = northShore()
	s.put(s.editor, documents, written)

	page := leaflet(northShore())
	archive, err := zipOf(files{
		"leaflet.pdf": page, "photos/cover.jpg": firstLight(), "photos/north-shore.jpg": northShore(),
		"text/handbook.md": handbook(1), "text/walks.csv": written["routes/walks.csv"],
	}, s.now())
	s.note(err)
	s.put(s.owner, documents, files{"print/leaflet.pdf": page, "print/for-the-printer.zip": archive})
}

// renameDraft leaves a file with versions from under its earlier name.
func (s story) renameDraft() {
	const draft, final = "print/draft.txt", "print/back-cover.txt"
	for i, walks := range []string{"Twelve", "Fourteen"} {
		s.at(time.Duration(13-3*i)*day, func() {
			s.put(s.editor, documents, files{draft: []byte(walks + " walks, from an hour by the sea to a day on the ridge.\n")})
		})
	}
	s.at(7*day, func() {
		s.runJob(s.editor, recovery.Spec{
			Kind: recovery.Move, Bucket: documents, Keys: []string{draft}, From: draft, Into: final, ToBucket: documents,
		})
	})
}

// share makes one file public, gives two to people, and makes a link to a folder.
func (s story) share() {
	s.note(s.store.ShareFile(s.ctx, s.owner, documents, "print/leaflet.pdf", access.Everyone))
	s.note(s.store.ShareFile(s.ctx, s.admin, logs, "fortnight.log", access.User(s.viewer.UserID)))
	s.put(s.editor, scratch, files{"packing-list.md": []byte("# Packing list\n\n- [x] Map and compass\n- [ ] Spare socks\n")})
	s.note(s.store.ShareFile(s.ctx, s.editor, scratch, "packing-list.md", access.User(s.admin.UserID)))
	s.noted(s.store.CreateShareLink(s.ctx, s.owner, storage.NewShareLink{
		Ref: storage.Ref{Bucket: photos, Key: "Highland trip/"}, Scope: storage.ShareFolder, Lifetime: 30 * day,
	}))
}

func (s story) takePhotos() {
	take := func(ago time.Duration, who access.Actor, key string, photo photo) {
		s.at(ago, func() { s.put(who, photos, files{key: photo()}) })
	}
	take(20*day, s.editor, "summit.jpg", ridge)
	take(17*day, s.editor, "hills/first-light.jpg", firstLight)
	take(14*day, s.editor, "hills/ridge.jpg", ridge)
	take(11*day, s.editor, "hills/long-way-down.jpg", valley)
	take(8*day, s.editor, "coast/headland.jpg", headland)
	take(5*day, s.editor, "coast/dusk.jpg", islandsAtDusk)
	take(6*day, s.editor, "summit.jpg", summitAtDusk)
	take(26*time.Hour, s.owner, "summit.jpg", summitAtNoon)
	for i, photo := range album {
		take(9*day-time.Duration(i)*11*time.Hour, s.editor, fmt.Sprintf("Highland trip/IMG_%d.jpg", i+1), photo)
	}
	s.at(4*time.Hour, func() { s.delete(s.editor, photos, "hills/long-way-down.jpg") })
	s.at(50*time.Minute, s.abandonUpload)
	for d := range 20 {
		s.at(time.Duration(d)*day+2*time.Hour, func() { s.read(s.viewer, photos, "summit.jpg", 3+d*11%17) })
	}
}

func (s story) abandonUpload() {
	upload, err := s.store.StartUpload(s.ctx, s.editor, storage.NewUpload{Bucket: photos, Key: "coast/panorama.tiff"})
	s.note(err)
	if err == nil {
		ref := storage.UploadRef{Bucket: photos, Key: upload.Key, ID: upload.ID.String()}
		s.noted(s.store.PutPart(s.ctx, s.editor, ref, 1, bytes.NewReader(make([]byte, 1<<20)), storage.Digests{}))
	}
}
