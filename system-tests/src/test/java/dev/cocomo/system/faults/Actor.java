package dev.cocomo.system.faults;

/** A source of load. One thread repeats its step, and audits start only after that thread has ended. */
interface Actor {
    void act();
}
