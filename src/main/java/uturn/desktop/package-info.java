/** What differs between Windows, macOS and Linux. Each choice is a pure function, so any system can test them all. */
package uturn.desktop;
