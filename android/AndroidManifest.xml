<?xml version="1.0" encoding="utf-8"?>
<!-- scripts/build-apk adds the SDK levels. The version is written out for F-Droid to find. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="app.halfstep"
    android:versionCode="1000"
    android:versionName="0.1.0">

    <uses-feature android:glEsVersion="0x00030000" android:required="true" />
    <uses-feature android:name="android.hardware.touchscreen" android:required="false" />

    <application
        android:allowBackup="true"
        android:appCategory="game"
        android:backupAgent="app.halfstep.SystemBackup"
        android:extractNativeLibs="true"
        android:fullBackupOnly="true"
        android:icon="@mipmap/icon"
        android:label="Halfstep"
        android:localeConfig="@xml/languages"
        android:theme="@style/Game">

        <activity
            android:name="app.halfstep.MainActivity"
            android:configChanges="colorMode|density|fontScale|keyboard|keyboardHidden|layoutDirection|locale|mcc|mnc|navigation|orientation|screenLayout|screenSize|smallestScreenSize|touchscreen|uiMode"
            android:exported="true"
            android:launchMode="singleTask"
            android:resizeableActivity="true"
            android:windowSoftInputMode="stateAlwaysHidden|adjustNothing">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
            <intent-filter>
                <action android:name="android.intent.action.SEND" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:mimeType="image/*" />
                <data android:mimeType="text/plain" />
            </intent-filter>
            <intent-filter>
                <action android:name="android.intent.action.VIEW" />
                <category android:name="android.intent.category.DEFAULT" />
                <category android:name="android.intent.category.BROWSABLE" />
                <data android:scheme="halfstep" />
            </intent-filter>
        </activity>

        <activity
            android:name="app.halfstep.RestartActivity"
            android:exported="false"
            android:process=":restart" />

        <provider
            android:name="app.halfstep.SharedFiles"
            android:authorities="app.halfstep.files"
            android:exported="false"
            android:grantUriPermissions="true" />
    </application>
</manifest>
