from zuglauf.cli.main import main

raise SystemExit(main())
