"""What the stand-alone program runs."""

from zuglauf.cli.main import main

raise SystemExit(main())
