type Site = [title: string, url: string, description: string];

interface StarterCategory {
  path: string[];
  description: string;
  sites: Site[];
}

/** Parents come before their children. */
export const STARTER_DIRECTORY: StarterCategory[] = [
  {
    path: ["Arts & Culture"],
    description: "Collections that museums and archives have put online.",
    sites: [
      [
        "Europeana",
        "https://www.europeana.eu/",
        "One search across the holdings of Europe's museums, libraries and archives.",
      ],
      [
        "Rijksmuseum",
        "https://www.rijksmuseum.nl/en",
        "The Dutch national collection, photographed closely enough to see the brushwork.",
      ],
      [
        "The Public Domain Review",
        "https://publicdomainreview.org/",
        "Essays on odd and lovely works whose copyright has run out.",
      ],
    ],
  },
  {
    path: ["Arts & Culture", "Books"],
    description: "Books to read or hear without paying.",
    sites: [
      [
        "Project Gutenberg",
        "https://www.gutenberg.org/",
        "Out-of-copyright books that volunteers have typed and proofread since 1971.",
      ],
      [
        "Standard Ebooks",
        "https://standardebooks.org/",
        "Classics, typeset again with care for today's readers and screens.",
      ],
      ["LibriVox", "https://librivox.org/", "Old books read aloud by volunteers."],
    ],
  },
  {
    path: ["Arts & Culture", "Music"],
    description: "Scores, recordings and who played on them.",
    sites: [
      [
        "IMSLP",
        "https://imslp.org/",
        "Scanned sheet music, from plainchant to the early twentieth century.",
      ],
      [
        "MusicBrainz",
        "https://musicbrainz.org/",
        "A catalogue of artists and releases that anyone can correct.",
      ],
    ],
  },
  {
    path: ["Computing"],
    description: "Programming languages, and the standards that hold the internet together.",
    sites: [
      [
        "Stack Overflow",
        "https://stackoverflow.com/",
        "Programmers' questions, with the answers ranked by vote.",
      ],
      [
        "RFC Editor",
        "https://www.rfc-editor.org/",
        "The documents that define the internet's protocols.",
      ],
      [
        "Pro Git",
        "https://git-scm.com/book/en/v2",
        "A whole book on Git, from the first commit to its internals.",
      ],
    ],
  },
  {
    path: ["Computing", "Python"],
    description: "The language, its library and ways to learn it.",
    sites: [
      [
        "The Python Tutorial",
        "https://docs.python.org/3/tutorial/",
        "The official tour of the language, for people who have programmed a little.",
      ],
      ["Python Package Index", "https://pypi.org/", "Where pip finds its packages."],
      [
        "Django",
        "https://www.djangoproject.com/",
        "A web framework that comes with a database layer, accounts and an admin.",
      ],
      [
        "Tango with Django",
        "https://www.tangowithdjango.com/",
        "A course that teaches Django by building a small web directory.",
      ],
    ],
  },
  {
    path: ["Computing", "Web Development"],
    description: "References for people who build sites.",
    sites: [
      [
        "MDN Web Docs",
        "https://developer.mozilla.org/",
        "What each part of HTML, CSS and JavaScript does, with examples.",
      ],
      [
        "Can I use",
        "https://caniuse.com/",
        "Which browsers support a feature, version by version.",
      ],
      [
        "Web Accessibility Initiative",
        "https://www.w3.org/WAI/",
        "Guidelines and lessons on making sites work for disabled people.",
      ],
    ],
  },
  {
    path: ["Learning"],
    description: "Courses and textbooks that cost nothing.",
    sites: [
      [
        "Khan Academy",
        "https://www.khanacademy.org/",
        "Short lessons and exercises, from counting to calculus.",
      ],
      [
        "MIT OpenCourseWare",
        "https://ocw.mit.edu/",
        "Lectures, notes and exams from courses taught at MIT.",
      ],
      [
        "OpenStax",
        "https://openstax.org/",
        "Openly licensed textbooks for the first years of university.",
      ],
    ],
  },
  {
    path: ["Reference"],
    description: "Places to look something up.",
    sites: [
      [
        "Wikipedia",
        "https://www.wikipedia.org/",
        "An encyclopedia in hundreds of languages, written by its readers.",
      ],
      [
        "Internet Archive",
        "https://archive.org/",
        "Old versions of web pages, along with books, films and software.",
      ],
      [
        "Stanford Encyclopedia of Philosophy",
        "https://plato.stanford.edu/",
        "Long, refereed articles that their authors keep up to date.",
      ],
      [
        "Wiktionary",
        "https://www.wiktionary.org/",
        "Meanings, origins and pronunciations of words in many languages.",
      ],
    ],
  },
  {
    path: ["Reference", "Maps"],
    description: "The world as it is and as it was drawn.",
    sites: [
      [
        "OpenStreetMap",
        "https://www.openstreetmap.org/",
        "A map of the world that volunteers survey and anyone may reuse.",
      ],
      [
        "David Rumsey Map Collection",
        "https://www.davidrumsey.com/",
        "Five centuries of maps and atlases, scanned in fine detail.",
      ],
    ],
  },
  {
    path: ["Science"],
    description: "Papers, data and journalism.",
    sites: [
      [
        "arXiv",
        "https://arxiv.org/",
        "Papers in physics, mathematics and computing, often before a journal has them.",
      ],
      [
        "Our World in Data",
        "https://ourworldindata.org/",
        "Charts of health, energy and poverty over time, each with its sources.",
      ],
      [
        "Quanta Magazine",
        "https://www.quantamagazine.org/",
        "New results in basic research, explained for the patient amateur.",
      ],
    ],
  },
  {
    path: ["Science", "Astronomy"],
    description: "The night sky and the missions that explore it.",
    sites: [
      [
        "NASA",
        "https://www.nasa.gov/",
        "Missions, launches and pictures from the United States' space agency.",
      ],
      [
        "Stellarium",
        "https://stellarium.org/",
        "A planetarium program that draws the sky for any place and hour.",
      ],
    ],
  },
  {
    path: ["Science", "Nature"],
    description: "Put a name to what you saw outdoors.",
    sites: [
      [
        "iNaturalist",
        "https://www.inaturalist.org/",
        "Post a photo of a plant or an animal, and others help to identify it.",
      ],
      [
        "eBird",
        "https://ebird.org/",
        "Birdwatchers' checklists, pooled into maps of what lives where and when.",
      ],
    ],
  },
];
