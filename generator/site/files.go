package site

import (
	"context"
	"io/fs"
	"path"
	"slices"

	"hashira/generator/address"
	"hashira/generator/chapter"
	"hashira/generator/exhibit"
	"hashira/generator/library"
	"hashira/generator/locale"
	"hashira/generator/output"
	"hashira/generator/page"
	"hashira/generator/parallel"
	"hashira/generator/pinned"
	"hashira/generator/problem"
	"hashira/generator/settings"
	"hashira/generator/specimen"
	"hashira/generator/study"
	"hashira/generator/tex"
)

// tools are the third-party parts of a build, loaded once.
type tools struct {
	libraries  *library.Libraries
	typesetter *tex.Typesetter
}

func (s *Site) loadTools(ctx context.Context) error {
	if s.tools != nil {
		return nil
	}
	libraries, err := library.Load(ctx, pinned.NewFetcher(s.Terminal))
	if err != nil {
		return err
	}
	s.tools = &tools{libraries, tex.New(libraries.Temml)}
	return nil
}

// pages lists every file of the site but the downloads.
func (s *Site) pages(
	chosen *settings.Settings, st *study.Study, books map[locale.Lang]*chapter.Book, templates fs.FS,
) ([]output.File, error) {
	builtIn, err := fs.Sub(s.Starter, templatesDir)
	if err != nil {
		return nil, err
	}
	return page.Files(page.Input{
		Publication: page.Publication{
			Title: chosen.Title, Authors: chosen.Authors, Licence: chosen.Licence,
			BaseURL: chosen.BaseURL, RawData: chosen.PublishRawData,
		},
		Study: st, Books: books, Templates: templates, BuiltIn: builtIn, Libraries: s.tools.libraries,
	})
}

// needsChapters reports whether a file may take more from the chapters than their titles.
func needsChapters(file output.File) bool {
	switch path.Base(path.Dir(file.Path)) {
	case "assets", path.Dir(address.Specimens), path.Dir(address.Papers):
		return false
	}
	return true
}

func (s *Site) books(st *study.Study, content fs.FS) (map[locale.Lang]*chapter.Book, problem.List) {
	set := directives()
	sources := chapter.Sources{
		Directives: chapter.Bind(st, set.Blocks, set.Values),
		Works:      map[string]chapter.Work{},
		Typeset:    s.tools.typesetter.Typeset,
		Exists: func(link exhibit.Link) bool {
			return st.Specimen(link.Specimen) != nil || st.Catalogue.Get(link.Equation) != nil ||
				slices.ContainsFunc(st.Papers, func(p *specimen.Paper) bool { return p.ID == link.Paper })
		},
	}
	for _, work := range st.Bibliography.Works {
		sources.Works[work.Key] = chapter.Work{Label: work.Label(), Citation: work.Citation()}
	}
	type loaded struct {
		book     *chapter.Book
		problems problem.List
	}
	books := map[locale.Lang]*chapter.Book{}
	var problems problem.List
	for _, l := range parallel.Map(locale.All, func(lang locale.Lang) (l loaded) {
		l.book, l.problems = chapter.Load(content, lang, sources)
		return l
	}) {
		books[l.book.Lang], problems = l.book, append(problems, l.problems...)
	}
	return books, problems
}
