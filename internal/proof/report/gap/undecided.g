Print("Undecided: this checks only that g is in both kernels.\n");
Print(meander.inboth, "\n");
